/** Small packs, written in the tests themselves. The browser tests use this too, so it imports no test runner. */
import { addToPack, emptyPack, packFile } from '../../src/packs/pack.ts';

/** By path. `-> TARGET` is a symbolic link; a text that begins with `#!` is executable. */
export type Tree = Record<string, string>;

export function packOf(tree: Tree) {
  const pack = emptyPack();
  for (const [path, text] of Object.entries(tree)) {
    if (text.startsWith('-> ')) addToPack(pack, path, { type: 'symlink', target: text.slice(3) });
    else addToPack(pack, path, packFile(text, text.startsWith('#!') ? 0o755 : 0o644));
  }
  return pack;
}

/** Three missions, a, b and c, that pass when the variable OK is set. */
export function three(tree: Tree = {}): Tree {
  const missions = ['a', 'b', 'c'].flatMap((id) => [
    [`${id}/check.sh`, '[ -n "${OK-}" ]'],
    [`${id}/goal.txt`, `Goal of ${id}.\n`],
  ]);
  return { 'default.idx': 'a\nb\nc\n', ...Object.fromEntries(missions), ...tree };
}

export function po(messages: Record<string, string>) {
  return Object.entries(messages)
    .map(([id, text]) => `msgid ${JSON.stringify(id)}\nmsgstr ${JSON.stringify(text)}\n`)
    .join('\n');
}
