/** A pack without the missions that a lesson does not play. */
import { decode } from '../base/text.ts';
import { listMissions, type ListEntry, withIndex } from '../packs/mission-list.ts';
import { addToPack, baseName, emptyPack, type Pack, type PackNode, walk } from '../packs/pack.ts';

const isWithin = (folder: string, path: string): boolean => `${path}/`.startsWith(`${folder}/`);

/** Index files and `mission.json` name other missions without using their files. */
function textOf(path: string, node: PackNode): string {
  if (node.type === 'symlink') return node.target;
  return node.type === 'file' && /\.sh$|(^|\/)(gshrc$|s?bin\/)/.test(path) ? decode(node.content) : '';
}

/** A mission that is not played stays if one that stays names it, in a script or a link: it may be using its files. */
export function packOfLesson(pack: Pack, played: readonly ListEntry[]): Pack {
  const nodes = [...walk(pack)];
  let unused = listMissions(pack)
    .entries.filter(({ id, dummy }) => !dummy && !played.some((entry) => isWithin(id, entry.id)))
    .map(({ id }) => id);
  let kept = nodes;
  for (let before = Infinity; unused.length < before;) {
    before = unused.length;
    kept = nodes.filter(([path]) => !unused.some((id) => isWithin(id, path)));
    const text = kept.map(([path, node]) => textOf(path, node)).join('\n');
    unused = unused.filter((id) => !text.includes(`/${baseName(id)}`));
  }
  const smaller = emptyPack();
  for (const [path, node] of kept) addToPack(smaller, path, node.type === 'directory' ? emptyPack() : node);
  return withIndex(smaller, played);
}
