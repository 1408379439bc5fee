/** Makes a SCORM 1.2 package of a lesson, from the files of a site. The builder and `shellkeep scorm` both come here. */
import { gunzipSync, gzipSync, type Zippable, zipSync } from 'fflate';
import { digest, SHORT_DIGEST_DIGITS } from '../base/digest.ts';
import { languageChain } from '../base/languages.ts';
import { decode, encode } from '../base/text.ts';
import { say } from '../base/words.ts';
import { writeFragment } from '../lessons/fragment.ts';
import { lessonId } from '../lessons/identity.ts';
import type { ListSettings } from '../lessons/settings.ts';
import { SERVICE_WORKER_FILE } from '../offline/messages.ts';
import { DOWNLOADS_FOLDER, ON_DEMAND, PAGE } from '../offline/site-list.ts';
import { needsAddons } from '../packs/addons.ts';
import { packForList } from '../packs/combine.ts';
import { entriesOfEdition, listMissions } from '../packs/mission-list.ts';
import { fetchWholePack, packToBytes } from '../packs/pack-bytes.ts';
import { type Pack, PackError } from '../packs/pack.ts';
import { describeProblem } from '../packs/problem.ts';
import type { Asset } from '../system/catalogue.ts';
import { downloadPath } from '../worker/downloads.ts';
import { PACK_META, PACK_PREFIX, packFor, readPackMeta, withPackMeta } from '../worker/site-pack.ts';
import { MOST_MISSIONS } from './bookmark.ts';
import { packOfLesson } from './lesson-pack.ts';
import { writeManifest } from './manifest.ts';
import { LESSON_META } from './meta.ts';

/** The teacher's pages, what installs the site, and the fonts' older format, which no browser that can play asks for. */
const NOT_FOR_STUDENTS = /^assets\/(TeacherPage|pack-check)-|^manifest\.json$|^icon-\d+\.png$|\.woff\.bin$/;
const INSTALLING_LINKS = /\s*<link rel="(manifest|apple-touch-icon)"[^>]*>/g;
const GZIP_FIRST_BYTE = 0x1f;
/** So that one lesson always gives the same bytes. A zip cannot hold a date before 1980. */
const NO_DATE = new Date(2000, 0);

export interface SiteReader {
  readonly paths: readonly string[];
  read(path: string): Promise<Uint8Array>;
}

export interface LessonPackage {
  readonly zip: Uint8Array;
  readonly missions: number;
  readonly warning: string | undefined;
}

export function megabytes({ length }: Uint8Array): number {
  return Math.ceil(length / 1e5) / 10;
}

/** A host may have had the browser unpack it. */
function readPack(site: SiteReader, pack: Asset): Promise<Pack> {
  return fetchWholePack(pack, async (asset) => {
    const bytes = await site.read(downloadPath(asset));
    return bytes[0] === GZIP_FIRST_BYTE ? gunzipSync(bytes) : bytes;
  });
}

function cutDown(ours: Pack, own: Pack | undefined, { missions, campaign = 1 }: ListSettings): Pack {
  const pack = own ? packForList(ours, own, missions) : ours;
  const { entries, problems } = listMissions(pack, missions ?? entriesOfEdition(pack, campaign));
  if (problems.length) throw new PackError(problems.map(describeProblem).join('\n'));
  return packOfLesson(pack, entries);
}

/** One for each language, by its path on the site. The first is what all other languages get. */
async function packFiles(
  site: SiteReader,
  page: string,
  settings: ListSettings,
  own: Pack | undefined,
): Promise<{ first: Pack; assets: Map<Asset, Uint8Array> }> {
  const all = readPackMeta(new RegExp(`name="${PACK_META}" content="([^"]*)`).exec(page)?.[1] ?? '');
  const [main, ...others] = settings.language ? [packFor(all, languageChain([settings.language]))] : all;
  const first = cutDown(await readPack(site, main), own, settings);
  const assets = new Map<Asset, Uint8Array>();
  const add = (prefix: string, pack: Pack): void => {
    const bytes = packToBytes(pack);
    const ending = `${digest(bytes).slice(0, SHORT_DIGEST_DIGITS)}.bin`;
    const isAsFirst = [...assets.keys()][0]?.name.endsWith(ending);
    if (!isAsFirst) assets.set({ name: prefix + ending, size: bytes.length }, gzipSync(bytes, { level: 9, mtime: 0 }));
  };
  add(PACK_PREFIX, first);
  for (const asset of others)
    add(asset.name.slice(0, asset.name.lastIndexOf('-') + 1), cutDown(await readPack(site, asset), own, settings));
  return { first, assets };
}

function isCopied(path: string): boolean {
  if (path === PAGE || path === SERVICE_WORKER_FILE || path.startsWith(DOWNLOADS_FOLDER + PACK_PREFIX)) return false;
  return !ON_DEMAND.test(path) && !NOT_FOR_STUDENTS.test(path);
}

/** `own` is the pack that the settings name. Throws a PackError for a lesson that cannot be packaged. */
export async function makePackage(
  site: SiteReader,
  settings: ListSettings,
  own: Pack | undefined,
): Promise<LessonPackage> {
  const page = decode(await site.read(PAGE));
  const { first, assets } = await packFiles(site, page, settings, own);
  const { entries } = listMissions(first);
  const missions = entries.flatMap(({ id, dummy }) => (dummy ? [] : id));
  if (!missions.length) throw new PackError(say('There is no mission to play.'));
  if (missions.length > MOST_MISSIONS)
    throw new PackError(say('A SCORM package holds at most {most} missions.', { most: MOST_MISSIONS }));

  const id = lessonId(settings);
  const fragment = writeFragment({ settings: { ...settings, id, missions, pack: undefined } });
  const files = new Map<string, Uint8Array>();
  const html = withPackMeta(page, [...assets.keys()])
    .replace(INSTALLING_LINKS, '')
    .replace(`<meta name="${PACK_META}"`, `<meta name="${LESSON_META}" content="${fragment}" />\n    $&`);
  files.set(PAGE, encode(html));
  for (const [asset, bytes] of assets) files.set(downloadPath(asset), bytes);
  const copied = site.paths.filter(isCopied).sort();
  const contents = await Promise.all(copied.map(async (path) => [path, await site.read(path)] as const));
  for (const [path, bytes] of contents) files.set(path, bytes);

  const zipped: Zippable = {
    'imsmanifest.xml': encode(writeManifest(id, settings.title ?? 'Shellkeep', [...files.keys()])),
  };
  for (const [path, bytes] of files) zipped[path] = [bytes, { level: bytes[0] === GZIP_FIRST_BYTE ? 0 : 6 }];
  const listed = entries.map((entry) => entry.id);
  const lost = missions.filter((mission) => needsAddons(first, mission, listed));
  const warning = lost.length
    ? say(
        'Add-on programs cannot run in a platform, so these missions will be cancelled and nobody will reach 100%: {missions}',
        { missions: lost.join(', ') },
      )
    : undefined;
  return { zip: zipSync(zipped, { mtime: NO_DATE }), missions: missions.length, warning };
}
