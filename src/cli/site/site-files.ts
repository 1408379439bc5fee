/** A built site, as files in memory: to put another pack on it, and to tell its service worker what to keep. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { ENGLISH } from '../../base/languages.ts';
import { decode, encode } from '../../base/text.ts';
import { SERVICE_WORKER_FILE } from '../../offline/messages.ts';
import { DOWNLOADS_FOLDER, PAGE, type SiteFile } from '../../offline/site-list.ts';
import { digest, SHORT_DIGEST_DIGITS } from '../../base/digest.ts';
import { laterChapters } from '../../packs/chapter-files.ts';
import { inOneLanguage, languagesOfPack } from '../../packs/one-language.ts';
import { packToBytes } from '../../packs/pack-bytes.ts';
import { type Pack, PackError } from '../../packs/pack.ts';
import type { Asset } from '../../system/catalogue.ts';
import { downloadPath } from '../../worker/downloads.ts';
import { PACK_PREFIX, withPackMeta } from '../../worker/site-pack.ts';
import { BUILT_SITE } from '../installation.ts';

const CHAPTER_PREFIX = `${PACK_PREFIX}chapter-`;
const LIST_LINE = /^const SITE_FILES = .*\n/;
/** The hashed names in a page. */
const MARKS = new RegExp(`(assets/|${PACK_PREFIX})[\\w.-]+`, 'g');

const shortDigest = (bytes: Uint8Array): string => digest(bytes).slice(0, SHORT_DIGEST_DIGITS);

/** By their path on the site. */
export type SiteFiles = Map<string, Uint8Array>;

/** SHELLKEEP_SITE names a built site other than the package's own. */
export function readSite(folder = process.env.SHELLKEEP_SITE || BUILT_SITE): SiteFiles {
  if (!existsSync(join(folder, PAGE))) throw new PackError('The site has not been built. Run: npm run build');
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.sort().map((path) => [relative(folder, path).replaceAll(sep, '/'), readFileSync(path)]));
}

export interface SiteAsset {
  readonly asset: Asset;
  readonly bytes: Uint8Array;
}

export function siteAsset(prefix: string, ending: string, bytes: Uint8Array): SiteAsset {
  return { asset: { name: `${prefix}${shortDigest(bytes)}.${ending}`, size: bytes.length }, bytes };
}

/** `firsts` has one for each of its languages, English first: the page names those, and they name the others. */
export function packAssets(pack: Pack): { firsts: Asset[]; all: SiteAsset[] } {
  const all: SiteAsset[] = [];
  const store = (prefix: string, bytes: Uint8Array): Asset => {
    const stored = siteAsset(prefix, 'bin', bytes);
    all.push(stored);
    return stored.asset;
  };
  const firsts = [ENGLISH, ...languagesOfPack(pack)].map((language) => {
    const spoken = inOneLanguage(pack, language);
    const bytes = packToBytes(spoken, { files: laterChapters(spoken), put: (part) => store(CHAPTER_PREFIX, part) });
    return store(language === ENGLISH ? PACK_PREFIX : `${PACK_PREFIX}${language}-`, bytes);
  });
  return { firsts, all };
}

/** A site that is served is listed again at each change to its pack. */
const described = new WeakMap<Uint8Array, SiteFile>();

function describeOnce(path: string, bytes: Uint8Array): SiteFile {
  const known = described.get(bytes);
  const file = known?.path === path ? known : describe(path, bytes);
  described.set(bytes, file);
  return file;
}

function describe(path: string, bytes: Uint8Array): SiteFile {
  const hashes = [shortDigest(bytes)] as const;
  if (path.startsWith(DOWNLOADS_FOLDER)) return { path, hashes: [...hashes, shortDigest(gunzipSync(bytes))] };
  return path.endsWith('.html') ? { path, hashes, marks: decode(bytes).match(MARKS) ?? [] } : { path, hashes };
}

/** The site's service worker, with the list of the other files as its first line. */
export function listedForOffline(site: SiteFiles): Uint8Array {
  const list = [...site].flatMap(([path, bytes]) => (path === SERVICE_WORKER_FILE ? [] : describeOnce(path, bytes)));
  const script = decode(site.get(SERVICE_WORKER_FILE) ?? new Uint8Array()).replace(LIST_LINE, '');
  return encode(`const SITE_FILES = ${JSON.stringify(list)};\n${script}`);
}

export function editPage(site: SiteFiles, edit: (html: string) => string): void {
  site.set(PAGE, encode(edit(decode(site.get(PAGE) ?? new Uint8Array()))));
}

export function withPack(built: SiteFiles, pack: Pack): SiteFiles {
  const { firsts, all } = packAssets(pack);
  const site = new Map([...built].filter(([path]) => !path.startsWith(DOWNLOADS_FOLDER + PACK_PREFIX)));
  for (const { asset, bytes } of all) site.set(downloadPath(asset), gzipSync(bytes));
  editPage(site, (html) => withPackMeta(html, firsts));
  return site.set(SERVICE_WORKER_FILE, listedForOffline(site));
}
