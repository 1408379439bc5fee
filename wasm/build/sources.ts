/** Brings a recipe's archives into the cache. Wherever one comes from, only its pinned SHA-256 lets it in. */
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { Apt } from './apt.ts';
import { sha256, writeAtomically } from './cache.ts';
import { describeError } from './command.ts';
import type { Archive, Recipe } from './recipe.ts';

const DOWNLOAD_TIMEOUT_MS = 600_000;

/** A place that may have an archive. */
export interface Origin {
  readonly name: string;
  read(): Promise<Uint8Array>;
}

export type OriginFinder = (recipe: Recipe, archive: Archive) => Origin[];

export function webOrigin(url: string): Origin {
  return {
    name: url,
    async read() {
      const response = await fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_TIMEOUT_MS) });
      if (!response.ok) throw new Error(`HTTP ${response.status} ${response.statusText}`);
      return new Uint8Array(await response.arrayBuffer());
    },
  };
}

/** The machine's apt sources, then the authors' site, then Launchpad, which keeps every version Debian has had. */
export function usualOrigins(cacheFolder: string): OriginFinder {
  const apt = Apt.isPresent() ? new Apt(join(cacheFolder, 'apt')) : undefined;
  return (recipe, archive) => [
    ...(apt ? [aptOrigin(apt, recipe, archive, cacheFolder)] : []),
    ...(archive.url ? [webOrigin(archive.url)] : []),
    webOrigin(
      `https://launchpad.net/debian/+archive/primary/+sourcefiles/${recipe.debianSource.replace('=', '/')}/${archive.file}`,
    ),
  ];
}

/** apt fetches all the files of a source package at once, so a recipe's archives share one download. */
const aptDownloads = new WeakMap<Recipe, Promise<Map<string, Uint8Array>>>();

function aptOrigin(apt: Apt, recipe: Recipe, archive: Archive, cacheFolder: string): Origin {
  const downloadAll = async (): Promise<Map<string, Uint8Array>> => {
    await mkdir(cacheFolder, { recursive: true });
    const folder = await mkdtemp(join(cacheFolder, 'download-'));
    try {
      await apt.download(recipe.debianSource, folder);
      const files = new Map<string, Uint8Array>();
      for (const { file } of archivesOf(recipe)) files.set(file, await readFile(join(folder, file)));
      return files;
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  };
  return {
    name: `apt (${recipe.debianSource})`,
    async read() {
      const download = aptDownloads.get(recipe) ?? downloadAll();
      aptDownloads.set(recipe, download);
      return (await download).get(archive.file) ?? new Uint8Array();
    },
  };
}

export function archivesOf(recipe: Recipe): Archive[] {
  return recipe.debian ? [recipe.upstream, recipe.debian] : [recipe.upstream];
}

/** Returns the archive's path in the cache. */
export async function fetchArchive(archive: Archive, origins: readonly Origin[], cacheFolder: string): Promise<string> {
  const path = join(cacheFolder, 'sources', archive.file);
  if (existsSync(path) && sha256(await readFile(path)) === archive.sha256) return path;
  const failures = [];
  for (const origin of origins) {
    try {
      const bytes = await origin.read();
      const found = sha256(bytes);
      if (found !== archive.sha256) throw new Error(`wrong checksum: SHA-256 is ${found}, not ${archive.sha256}`);
      await writeAtomically(path, bytes);
      return path;
    } catch (error) {
      failures.push(`  ${origin.name}: ${describeError(error).replaceAll('\n', ' ')}`);
    }
  }
  throw new Error(`cannot download ${archive.file}\n${failures.join('\n')}`);
}
