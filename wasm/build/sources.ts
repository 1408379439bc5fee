/** Brings a recipe's archives into the cache. Wherever one comes from, only its pinned SHA-256 lets it in. */
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { sha256, writeAtomically } from './cache.ts';
import { describeError } from './command.ts';
import { PassingFailure } from './download.ts';
import type { Archive, Recipe } from './recipe.ts';

/** The pause before each further round of attempts. */
const BACK_OFF_MS = [1000, 4000, 16_000];

/** A place that may have an archive. */
export interface Origin {
  readonly name: string;
  /** It is asked again only after a `PassingFailure`. */
  read(): Promise<Uint8Array>;
}

export type OriginFinder = (recipe: Recipe, archive: Archive) => Origin[];

export function isBinaryPackage(file: string): boolean {
  return file.endsWith('.deb');
}

export function archivesOf(recipe: Recipe): Archive[] {
  return recipe.debian ? [recipe.upstream, recipe.debian] : [recipe.upstream];
}

/**
 * Returns the archive's path in the cache. Every origin has its turn before any has a second, so that nobody waits for
 * one that is down while another has the file.
 */
export async function fetchArchive(
  archive: Archive,
  origins: readonly Origin[],
  cacheFolder: string,
  pause: (milliseconds: number) => Promise<unknown> = setTimeout,
): Promise<string> {
  const path = join(cacheFolder, 'sources', archive.file);
  if (existsSync(path) && sha256(await readFile(path)) === archive.sha256) return path;
  const failures = new Map<Origin, unknown>();
  let hopeful = origins;
  for (const backOff of [...BACK_OFF_MS, undefined]) {
    for (const origin of hopeful) {
      const bytes = await readChecked(origin, archive).catch((error: unknown) => void failures.set(origin, error));
      if (!bytes) continue;
      await writeAtomically(path, bytes);
      return path;
    }
    hopeful = hopeful.filter((origin) => failures.get(origin) instanceof PassingFailure);
    if (hopeful.length === 0 || backOff === undefined) break;
    await pause(backOff);
  }
  const causes = [...failures].map(([{ name }, error]) => `  ${name}: ${describeError(error).replaceAll('\n', ' ')}`);
  throw new Error(`cannot download ${archive.file}\n${causes.join('\n')}`);
}

async function readChecked(origin: Origin, archive: Archive): Promise<Uint8Array> {
  const bytes = await origin.read();
  const found = sha256(bytes);
  if (found !== archive.sha256) throw new Error(`wrong checksum: SHA-256 is ${found}, not ${archive.sha256}`);
  return bytes;
}
