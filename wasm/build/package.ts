/** Turns a compiled source tree into a built package: a folder of assets, and their entry in the catalogue. */
import { mkdir, readdir, readFile, stat, writeFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import type { Asset, InstalledFile, Package } from '../../src/system/catalogue.ts';
import { sha256 } from './cache.ts';
import { describeManual, renderManual } from './manual.ts';
import { appendToolNames } from './multi-call.ts';
import { finishProgram } from './post-link/finish.ts';
import type { NamedRecipe } from './recipe.ts';

export const MANIFEST = 'package.json';
export const ASSETS = 'assets';
const PROGRAM_FOLDER = '/usr/bin';
const EXECUTABLE_MODE = 0o755;
const DATA_MODE = 0o644;
/** A browser checks its download against those in the name. */
const HASH_DIGITS = 16;

export interface Manifest {
  readonly entry: Package;
  /** Its lines of the index of manual pages. */
  readonly whatis: readonly string[];
}

type Contents = readonly (readonly [path: string, bytes: Uint8Array])[];

async function writeAsset(folder: string, label: string, extension: string, bytes: Uint8Array): Promise<Asset> {
  const name = `${label}-${sha256(bytes).slice(0, HASH_DIGITS)}.${extension}`;
  await writeFile(join(folder, name), bytes);
  return { name, size: bytes.length };
}

function modeOf(path: string, bytes: Uint8Array): number {
  const isScript = Buffer.from(bytes.subarray(0, 2)).toString() === '#!';
  return isScript || path.startsWith(`${PROGRAM_FOLDER}/`) || path.endsWith('/') ? EXECUTABLE_MODE : DATA_MODE;
}

export async function writeBundle(folder: string, label: string, contents: Contents): Promise<InstalledFile> {
  return {
    kind: 'bundle',
    files: contents.map(([path, bytes]) => [path, bytes.length, modeOf(path, bytes)]),
    asset: await writeAsset(folder, label, 'bin', Buffer.concat(contents.map(([, bytes]) => bytes))),
  };
}

async function readContents(installedPath: string, source: string): Promise<Contents> {
  if (!(await stat(source)).isDirectory()) return [[installedPath, await readFile(source)]];
  const names = (await readdir(source)).sort();
  if (names.length === 0) return [[`${installedPath}/`, new Uint8Array()]];
  const parts = names.map((name) => readContents(posix.join(installedPath, name), join(source, name)));
  return (await Promise.all(parts)).flat();
}

function manualPath(page: string): string {
  return `/usr/share/man/cat${posix.extname(page).charAt(1)}/${page}`;
}

async function packManuals(
  recipe: NamedRecipe,
  tree: string,
  assets: string,
): Promise<{ files: InstalledFile[]; whatis: string[] }> {
  const pages: [string, Uint8Array][] = [];
  const files: InstalledFile[] = [];
  const whatis = [];
  for (const [source, [name, ...aliases]] of Object.entries(recipe.manuals ?? {})) {
    if (!name) continue;
    const page = await renderManual(join(tree, source));
    pages.push([manualPath(name), Buffer.from(page)]);
    for (const alias of aliases) {
      const path = manualPath(alias);
      files.push({ kind: 'symlink', path, target: posix.relative(posix.dirname(path), manualPath(name)) });
    }
    for (const each of [name, ...aliases])
      whatis.push(`${each.replace(/\.(\w+)$/, ' ($1)')} - ${describeManual(page)}`);
  }
  if (pages.length > 0) files.unshift(await writeBundle(assets, `${recipe.name}-manual`, pages));
  return { files, whatis };
}

export async function writePackage(recipe: NamedRecipe, tree: string, folder: string): Promise<void> {
  const { name, version, licence, homepage } = recipe;
  const assets = join(folder, ASSETS);
  await mkdir(assets, { recursive: true });

  const files: InstalledFile[] = [];
  for (const [linked, names] of Object.entries(recipe.programs ?? {})) {
    const module = finishProgram(await readFile(join(tree, linked)), recipe);
    const { bytes, ...sizes } = recipe.multiCall ? appendToolNames(module, names) : { bytes: module };
    const asset = await writeAsset(assets, posix.basename(linked), 'wasm', bytes);
    files.push({ kind: 'program', paths: names.map((each) => `${PROGRAM_FOLDER}/${each}`), asset, ...sizes });
  }
  const data = { ...recipe.files, [`/usr/share/doc/${name}/copyright`]: recipe.licenceFile };
  for (const [path, source] of Object.entries(data)) {
    const contents = await readContents(path, join(tree, source));
    files.push(await writeBundle(assets, `${name}-${posix.basename(path)}`, contents));
  }
  for (const [path, target] of Object.entries(recipe.symlinks ?? {})) files.push({ kind: 'symlink', path, target });
  const manuals = await packManuals(recipe, tree, assets);

  const entry = { name, version, licence, source: homepage, files: [...files, ...manuals.files] };
  await writeFile(join(folder, MANIFEST), JSON.stringify({ entry, whatis: manuals.whatis } satisfies Manifest));
}
