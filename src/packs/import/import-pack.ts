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
  walk,
} from '../pack.ts';
import { restoreCatalogues } from './compiled-catalogues.ts';
import type { Found } from './found.ts';
import { toPlainText } from './plain-text.ts';
import { restoreLinks, restoreRunBits } from './repairs.ts';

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
  if (missions) return missions;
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

/** Every mission and dummy mission, in the order of their names. */
function guessList(source: string, pack: Pack): ListEntry[] {
  const folders = [...walk(pack)]
    .filter(([path]) => ['check.sh', 'static.sh'].includes(baseName(path)))
    .map(([path]) => parentPath(path));
  const entries = [...new Set(folders)].filter(Boolean).sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  if (!entries.some((folder) => isFile(pack, `${folder}/check.sh`))) {
    // Translators: what a pack that has no mission holds, after "found:".
    const seen = listNames(pack, '').slice(0, 3).join(', ') || say('nothing');
    throw new PackError(
      say('{source}: no mission here, that is, no folder with a check.sh (found: {seen})', { source, seen }),
    );
  }
  // An index need not mark a dummy that has no check.sh.
  return entries.map((id) => ({ id, dummy: false }));
}

function repair(pack: Pack): Pack {
  for (const [path, node] of walk(pack)) {
    if (node.type === 'file') addToPack(pack, path, { ...node, content: toPlainText(path, node.content) });
  }
  restoreLinks(pack);
  restoreRunBits(pack);
  return pack;
}

/** For a pack under its author's hands: what is wrong with its links or its index is left for lint to say. */
export function tidyPack(source: string, found: readonly Found[]): Pack {
  const tree = buildTree(source, found);
  const wrapped = findMissions(tree, '');
  return repair(hasIndex(wrapped) ? wrapped : tree);
}

/** `source` names the folder or the archive in messages. */
export function importPack(source: string, found: readonly Found[]): Pack {
  const pack = repair(findMissions(buildTree(source, found), baseName(source).replace(/\..*/, '') || 'mission'));
  checkLinks(source, pack);
  return hasIndex(pack) ? pack : withIndex(pack, guessList(source, pack));
}
