/**
 * A pack is a folder of missions held in memory: a plain tree that can be posted to a worker. Paths within it are
 * relative, with `/` between names; the empty path is the pack itself.
 */
import { say } from '../base/words.ts';
import { Mode } from '../kernel/abi/files.ts';
import { decode, toBytes } from '../base/text.ts';
import type { Problem } from './problem.ts';

export interface PackFile {
  readonly type: 'file';
  /** Permission bits only. */
  readonly mode: number;
  /** Empty while it is awaited. */
  content: Uint8Array;
  /** In a site's pack, until the file's chapter has been downloaded. */
  awaited?: { readonly size: number; fetch(): Promise<void> };
}

export interface PackDirectory {
  readonly type: 'directory';
  readonly entries: Map<string, PackNode>;
}

export type PackNode = PackFile | PackDirectory | { readonly type: 'symlink'; readonly target: string };

export interface Pack extends PackDirectory {
  /** What had to be guessed or left out as the pack was read, for lint to say. */
  readonly notes?: readonly Problem[];
}

export const PACK_LIMITS = { bytes: 64 * 1024 * 1024, files: 20_000, depth: 32, symlinkHops: 40 } as const;

/** What is wrong with a pack, worded for its author. */
export class PackError extends Error {}

export function emptyPack(): Pack {
  return { type: 'directory', entries: new Map() };
}

/** As in git, only the run bit of `mode` counts: the author's umask is no part of a mission. */
export function packFile(content: Uint8Array | string, mode = 0): PackFile {
  return { type: 'file', mode: mode & Mode.ANY_EXECUTE ? 0o755 : 0o644, content: toBytes(content) };
}

export function joinPath(...parts: string[]): string {
  return parts.filter(Boolean).join('/');
}

export function parentPath(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Makes the missing directories on the way. */
export function addToPack(pack: Pack, path: string, node: PackNode): void {
  const names = path.split('/');
  if (names.some((name) => ['', '.', '..'].includes(name)))
    throw new PackError(say('{path}: not a path within a pack', { path }));
  let directory = pack;
  for (const name of names.slice(0, -1)) {
    const child = directory.entries.get(name) ?? emptyPack();
    if (child.type !== 'directory') throw new PackError(say('{path}: {name} is not a directory', { path, name }));
    directory.entries.set(name, child);
    directory = child;
  }
  directory.entries.set(baseName(path), node);
}

/** Follows symbolic links. Undefined for a path that leads nowhere, in circles or out of the pack. */
export function locate(pack: Pack, path: string): { path: string; node: PackFile | PackDirectory } | undefined {
  const trail: [name: string, node: PackFile | PackDirectory][] = [];
  const ahead = path.split('/');
  let hops = 0;
  for (let name; (name = ahead.shift()) !== undefined;) {
    const here = trail.at(-1)?.[1] ?? pack;
    if (here.type !== 'directory') return undefined;
    if (name === '' || name === '.') continue;
    if (name === '..') {
      if (!trail.pop()) return undefined;
      continue;
    }
    const node = here.entries.get(name);
    if (!node) return undefined;
    if (node.type !== 'symlink') trail.push([name, node]);
    else if (node.target.startsWith('/') || ++hops > PACK_LIMITS.symlinkHops) return undefined;
    else ahead.unshift(...node.target.split('/'));
  }
  return { path: trail.map(([name]) => name).join('/'), node: trail.at(-1)?.[1] ?? pack };
}

export function isFile(pack: Pack, path: string): boolean {
  return locate(pack, path)?.node.type === 'file';
}

export function readText(pack: Pack, path: string): string | undefined {
  const node = locate(pack, path)?.node;
  return node?.type === 'file' && !node.awaited ? decode(node.content) : undefined;
}

/** The names in a directory, in order; none if it is not one. */
export function listNames(pack: Pack, path: string): string[] {
  const node = locate(pack, path)?.node;
  return node?.type === 'directory' ? [...node.entries.keys()].sort() : [];
}

/** Fetches what is awaited below a directory. Undefined if nothing is. */
export function arrival(pack: Pack, path: string): Promise<unknown> | undefined {
  const directory = locate(pack, path)?.node;
  const downloads = new Set<Promise<void>>();
  for (const [, node] of directory?.type === 'directory' ? walk(directory) : [])
    if (node.type === 'file' && node.awaited) downloads.add(node.awaited.fetch());
  return downloads.size ? Promise.all(downloads) : undefined;
}

/** Everything below a directory, parents first. Links are not followed. */
export function* walk(directory: PackDirectory, prefix = ''): Generator<[path: string, node: PackNode]> {
  for (const [name, node] of directory.entries) {
    const path = joinPath(prefix, name);
    yield [path, node];
    if (node.type === 'directory') yield* walk(node, path);
  }
}
