/** Flattens index files into the list of missions to play. */
import { decode } from '../base/text.ts';
import { say } from '../base/words.ts';
import { isFile, joinPath, locate, type Pack, packFile, parentPath } from './pack.ts';
import type { Problem } from './problem.ts';

/** The second is the name that older packs use. */
export const INDEX_NAMES = ['default.idx', 'index.txt'] as const;

export interface ListEntry {
  /** The mission's path in the pack, links resolved. */
  readonly id: string;
  /** A dummy mission is installed, and never played. */
  readonly dummy: boolean;
}

export interface MissionList {
  /** It ends at the first problem. */
  readonly entries: readonly ListEntry[];
  /** Those after a problem too. */
  readonly named: readonly ListEntry[];
  readonly problems: readonly Problem[];
}

function indexIn(pack: Pack, directory: string): string | undefined {
  return INDEX_NAMES.map((name) => joinPath(directory, name)).find((path) => isFile(pack, path));
}

export function hasIndex(folder: Pack): boolean {
  return INDEX_NAMES.some((name) => folder.entries.has(name));
}

/** A pack that has grown keeps the lists of its earlier editions, for the links that play all of one. */
export function entriesOfEdition(pack: Pack, edition: number | undefined): string[] {
  const index = `editions/${edition}.idx`;
  return isFile(pack, index) ? [index] : [];
}

/** The same files, with an index that lists these entries. */
export function withIndex(pack: Pack, entries: readonly ListEntry[]): Pack {
  const index = packFile(entries.map(({ id, dummy }) => `${dummy ? '!' : ''}${id}\n`).join(''));
  return { ...pack, entries: new Map(pack.entries).set(INDEX_NAMES[0], index) };
}

function flatten(pack: Pack, lines: readonly string[]): MissionList {
  const entries: ListEntry[] = [];
  const named: ListEntry[] = [];
  const problems: Problem[] = [];
  const [open, done] = [new Set<string>(), new Set<string>()];

  function add(id: string, dummy: boolean): void {
    if (named.some((entry) => entry.id === id && entry.dummy === dummy)) return;
    named.push({ id, dummy });
    if (!problems.length) entries.push({ id, dummy });
  }

  /** Returns what is wrong with the entry, if anything. */
  function include(entry: string, base: string): string | undefined {
    const marked = entry.startsWith('!');
    const name = marked ? entry.slice(1).trim() : entry;
    const found = name.startsWith('/') ? undefined : locate(pack, joinPath(base, name));
    if (!found) return say('{name}: no such mission, folder or index file in the pack', { name });
    const { path, node } = found;
    if (node.type === 'file') {
      if (open.has(path)) return say('{name}: the index files include each other in a cycle', { name });
      if (done.has(path)) return undefined;
      open.add(path);
      read(decode(node.content).split('\n'), path);
      open.delete(path);
      done.add(path);
      return undefined;
    }
    const index = indexIn(pack, path);
    if (index) return include(index, '');
    if (!path) return say('the pack has no default.idx: add one, or name the missions to play');
    if (marked) add(path, true);
    else if (isFile(pack, `${path}/check.sh`)) add(path, false);
    else if (isFile(pack, `${path}/static.sh`) || locate(pack, `${path}/bin`)) add(path, true);
    else
      return say('{name}: not a mission (it has no check.sh, static.sh or bin), and it has no default.idx', { name });
    return undefined;
  }

  function read(content: readonly string[], file: string): void {
    for (const [index, line] of content.entries()) {
      const entry = line.trim();
      const message = entry && !entry.startsWith('#') && include(entry, parentPath(file));
      if (message) problems.push({ severity: 'error', file, line: index + 1, message });
    }
  }

  read(lines, '');
  return { entries, named, problems };
}

/**
 * `lines` are those of an index file at the pack's root; without any, the pack's own index is used. A chosen mission
 * brings along the dummies that the pack's index lists from its folder or from a folder above it, and those of its
 * chapter's own index.
 */
export function listMissions(pack: Pack, lines: readonly string[] = []): MissionList {
  const whole = flatten(pack, ['.']);
  if (!lines.length) return whole;
  const { entries, named, problems } = flatten(pack, lines);
  const chapters = [...new Set(entries.map(({ id }) => parentPath(id)))].filter((id) => id && indexIn(pack, id));
  const ofChapters = new Set(flatten(pack, chapters).entries.map(({ id }) => id));
  const serves = ({ id }: ListEntry): boolean =>
    ofChapters.has(id) || !parentPath(id) || entries.some((entry) => entry.id.startsWith(`${parentPath(id)}/`));
  const dummies = whole.entries.filter(
    (entry) => entry.dummy && serves(entry) && !entries.some(({ id }) => id === entry.id),
  );
  return { entries: [...dummies, ...entries], named: [...dummies, ...named], problems };
}
