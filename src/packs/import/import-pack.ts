/** Makes a clean pack out of what a teacher brings, or says which file stands in the way. */
import { say } from '../../base/words.ts';
import { LIMITS } from '../../kernel/limits.ts';
import { byteLength } from '../../base/text.ts';
import { hasIndex, type ListEntry, withIndex } from '../mission-list.ts';
import {
  addToPack,
  baseName,
  emptyPack,
  isFile,
  listNames,
  locate,
  type Pack,
  PACK_LIMITS,
  PackError,
  parentPath,
  readText,
  walk,
} from '../pack.ts';
import type { Problem } from '../problem.ts';
import { restoreCatalogues } from './compiled-catalogues.ts';
import type { Found } from './found.ts';
import { guessNames } from './guess-names.ts';
import { guessCodePages } from './guess-texts.ts';
import { toPlainText } from './plain-text.ts';
import { filesOf, restoreLinks, restoreProcessNames, restoreRunBits, restoreStartUpFiles } from './repairs.ts';
import { lostSettings } from './start-script.ts';

const LITTER = /^(__MACOSX|\.DS_Store|\._.*|Thumbs\.db|desktop\.ini|\.git|pax_global_header)$/;

const tidyPath = (path: string): string => path.normalize('NFC').replaceAll('\\', '/');

function buildTree(source: string, found: readonly Found[]): Pack {
  const tree = emptyPack();
  const taken = new Set<string>();
  for (const { path: written, node } of found) {
    const names = tidyPath(written)
      .split('/')
      .filter((name) => name && name !== '.');
    const path = names.join('/');
    const refuse = (cause: string): never => {
      throw new PackError(`${source}: ${cause}`);
    };
    if (names.includes('..') || /^([/\\]|[a-z]:)/i.test(written))
      refuse(say('{path} leads out of the pack', { path: written }));
    if (names.length > PACK_LIMITS.depth)
      refuse(say('{path} is more than {limit} folders deep', { path: written, limit: PACK_LIMITS.depth }));
    if (names.some((name) => name.includes('\0') || byteLength(name) > LIMITS.nameBytes))
      refuse(say('{path} is not a possible name', { path: written }));
    if (!path || names.some((name) => LITTER.test(name))) continue;
    const existing = locate(tree, path)?.node;
    if (node.type === 'directory' && existing?.type === 'directory') continue;
    if (existing || taken.has(path)) refuse(say('{path} is there twice', { path: written }));
    taken.add(path);
    addToPack(
      tree,
      path,
      node.type === 'directory'
        ? emptyPack()
        : node.type === 'symlink'
          ? { ...node, target: tidyPath(node.target) }
          : node,
    );
  }
  return tree;
}

function subfolder(folder: Pack, name: string): Pack | undefined {
  const node = folder.entries.get(name);
  return node?.type === 'directory' ? node : undefined;
}

/** Goes down through wrapping folders, and into the `missions` of a whole checkout. */
function findMissions(folder: Pack, name: string): Pack {
  if (folder.entries.has('check.sh')) return { type: 'directory', entries: new Map([[name, folder]]) };
  if (hasIndex(folder)) return folder;
  const [missions, locale] = [subfolder(folder, 'missions'), subfolder(folder, 'locale')];
  if (missions && locale) restoreCatalogues(missions, locale);
  if (missions) return { ...missions, notes: [...lostSettings(readText(folder, 'start.sh') ?? '')] };
  const [only, ...others] = [...folder.entries.keys()].filter((entry) => subfolder(folder, entry));
  const inner = only !== undefined && !others.length && subfolder(folder, only);
  return inner ? findMissions(inner, only) : folder;
}

function checkLinks(source: string, pack: Pack): void {
  for (const [path, node] of walk(pack)) {
    if (node.type !== 'symlink' || locate(pack, path)) continue;
    // A link that is merely broken is for lint to report.
    let depth = path.split('/').length - 1;
    const escapes = node.target
      .split('/')
      .some((name) => (depth += name === '..' ? -1 : name && name !== '.' ? 1 : 0) < 0);
    if (escapes || node.target.startsWith('/'))
      throw new PackError(
        say('{source}: the link {path} leads out of the pack, to {target}', { source, path, target: node.target }),
      );
  }
}

/** Every mission and dummy mission, in the order of their names. None if there is no mission. */
export function guessList(pack: Pack): ListEntry[] {
  const folders = [...walk(pack)]
    .filter(([path]) => ['check.sh', 'static.sh'].includes(baseName(path)))
    .map(([path]) => parentPath(path));
  const entries = [...new Set(folders)].filter(Boolean).sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  // An index need not mark a dummy that has no check.sh.
  return entries.some((id) => isFile(pack, `${id}/check.sh`)) ? entries.map((id) => ({ id, dummy: false })) : [];
}

function withGuessedIndex(pack: Pack): Pack {
  const entries = hasIndex(pack) ? [] : guessList(pack);
  return entries.length ? withIndex(pack, entries) : pack;
}

async function repair(pack: Pack): Promise<Pack> {
  const files = filesOf(pack);
  const guesses = await guessCodePages(files.map(([path, { content }]) => [path, content]));
  for (const [path, file] of files)
    addToPack(pack, path, { ...file, content: toPlainText(path, file.content, guesses.get(path)) });
  restoreLinks(pack);
  restoreRunBits(pack);
  restoreProcessNames(pack);
  restoreStartUpFiles(pack);
  const notes = [...guesses].map(([file, codePage]): Problem => ({
    severity: 'warning',
    file,
    message: say('not in UTF-8: it is read as {codePage}, which is a guess. Save it as UTF-8', { codePage }),
  }));
  return { ...pack, notes: [...(pack.notes ?? []), ...notes] };
}

const missionName = (source: string): string => baseName(source).replace(/\..*/, '') || 'mission';

/** For a pack under its author's hands: what is wrong with its links or its index is left for lint to say. */
export async function tidyPack(source: string, found: readonly Found[]): Promise<Pack> {
  const tree = buildTree(source, found);
  const wrapped = findMissions(tree, missionName(source));
  // Without an index, the author names missions by their paths from this very folder.
  return withGuessedIndex(await repair(hasIndex(wrapped) || tree.entries.has('check.sh') ? wrapped : tree));
}

/** `source` names the folder or the archive in messages. */
export async function importPack(source: string, listed: readonly Found[]): Promise<Pack> {
  const { found, notes } = await guessNames(listed);
  const pack = withGuessedIndex(await repair(findMissions(buildTree(source, found), missionName(source))));
  checkLinks(source, pack);
  if (hasIndex(pack)) return { ...pack, notes: [...notes, ...(pack.notes ?? [])] };
  const misnamed = [...walk(pack)].map(([path]) => path).filter((path) => /(^|\/)check\.sh/i.test(path));
  // Translators: what a pack that has no mission holds, after "found:".
  const seen = (misnamed.length ? misnamed : listNames(pack, '')).slice(0, 3).join(', ') || say('nothing');
  throw new PackError(
    say('{source}: no mission here, that is, no folder with a check.sh (found: {seen})', { source, seen }),
  );
}
