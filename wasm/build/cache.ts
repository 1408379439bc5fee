/**
 * The build cache, shared by every checkout on the machine. An entry is named after a hash of all that goes into it,
 * and appears by a rename, so whatever exists is complete and current.
 */
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { lock } from 'proper-lockfile';

const KEY_LENGTH = 16;
/** A lock that its holder has not refreshed for this long belongs to a build that was killed. */
const STALE_LOCK_MS = 30_000;
const LOCK_RETRY_MS = 500;

export function defaultCacheFolder(): string {
  return join(process.env['XDG_CACHE_HOME'] || join(homedir(), '.cache'), 'shellkeep');
}

export function sha256(bytes: Uint8Array | string): string {
  return createHash('sha256').update(bytes).digest('hex');
}

export function keyOf(...parts: readonly (Uint8Array | string)[]): string {
  return sha256(parts.map(sha256).join()).slice(0, KEY_LENGTH);
}

/** The files under a folder, as sorted relative paths. */
function listFiles(folder: string): string[] {
  const entries = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return entries.filter((entry) => statSync(join(folder, entry)).isFile()).sort();
}

/** Depends on the content of files, or of whole folders, and not on where they are. */
export function keyOfFiles(...paths: readonly string[]): string {
  return keyOf(
    ...paths.flatMap((path) =>
      statSync(path).isDirectory()
        ? listFiles(path).flatMap((file) => [file, readFileSync(join(path, file))])
        : [readFileSync(path)],
    ),
  );
}

/** Has `fill` create a file or a folder under a temporary name, then gives it its real one. */
async function createAtomically(path: string, fill: (temporary: string) => Promise<unknown>): Promise<void> {
  const temporary = `${path}.${randomUUID()}.partial`;
  await mkdir(dirname(path), { recursive: true });
  try {
    await fill(temporary);
    await rename(temporary, path);
  } finally {
    await rm(temporary, { recursive: true, force: true });
  }
}

export function writeAtomically(path: string, data: Uint8Array | string): Promise<void> {
  return createAtomically(path, (temporary) => writeFile(temporary, data));
}

/** Returns `path`, which `fill` creates unless the cache has it. */
export async function cached(path: string, fill: (temporary: string) => Promise<unknown>): Promise<string> {
  if (!existsSync(path)) await createAtomically(path, fill);
  return path;
}

/** Runs `work` while no other build works on `path`. */
export async function exclusively<T>(path: string, work: () => Promise<T>, onWait?: () => void): Promise<T> {
  await mkdir(dirname(path), { recursive: true });
  for (;;) {
    // A machine that wakes from sleep finds its own lock stale. That is no reason to abandon the build.
    const options = { realpath: false, stale: STALE_LOCK_MS, onCompromised: () => undefined };
    const release = await lock(path, options).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ELOCKED') throw error;
    });
    if (release) return work().finally(() => release().catch(() => undefined));
    onWait?.();
    await new Promise((resolve) => setTimeout(resolve, LOCK_RETRY_MS));
  }
}
