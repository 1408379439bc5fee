import { say } from '../../../base/words.ts';
import type { Inode } from '../../../kernel/fs/inode.ts';
import { RegularFile } from '../../../kernel/fs/regular-file.ts';
import { baseName } from '../../../packs/pack.ts';
import type { Line } from '../../line/observer.ts';
import { code, pointOut } from '../advice.ts';
import { wayBack } from '../mending.ts';
import { type SilentRule, wordsOf } from '../scene.ts';
import { commandsIn, hasOption, operandsOf, type Typed } from '../typed.ts';

function isMadeFrom(command: Typed, copy: string, original: string): boolean {
  const names = command.pipeline.flatMap(wordsOf).map(({ value }) => baseName(value));
  const writes = command.redirections.some(
    ({ operator, target }) => operator === '>' && baseName(target.value) === copy,
  );
  return names.includes(original) && (writes || (['cp', 'sort'].includes(command.name) && names.includes(copy)));
}

/** As when the same copy is made twice. */
function isUnchanged({ journal }: Line, old: Inode, now: Inode | undefined): boolean {
  if (!(old instanceof RegularFile) || !(now instanceof RegularFile)) return false;
  const start = (old === now ? journal.startOf(old) : old.copy()) ?? new Uint8Array();
  const bytes = new Uint8Array(start.length);
  now.peekAt(bytes, 0);
  return now.getSize() === journal.inodes.get(old)?.size && bytes.every((byte, i) => byte === start[i]);
}

/** `mv a b`, where `b` held something. To put a reworked copy in its original's place is no slip. */
export const replaced: SilentRule = (scene) => {
  const { commands, line, earlier } = scene;
  const command = commands.find(
    (one) => ['mv', 'cp'].includes(one.name) && !hasOption(one, 'fibnu', 'force', 'interactive', 'backup'),
  );
  const operands = command ? operandsOf(command).map(({ value }) => baseName(value)) : [];
  if (!command) return undefined;
  for (const { type, inode, at } of line.changes) {
    const lostBytes =
      type === 'removed' && at.directory.find(at.name)
        ? inode.getSize()
        : type === 'rewritten' && command.name === 'cp'
          ? (line.journal.inodes.get(inode)?.size ?? 0)
          : -1;
    const isTarget = operands.includes(at.name) || operands.at(-1) === at.directory.name;
    if (lostBytes < 0 || !inode.isFile() || !isTarget || isUnchanged(line, inode, at.directory.find(at.name))) continue;
    const source = operands.find((name) => name !== at.name) ?? at.name;
    const history = [line, ...earlier].flatMap(({ text }) => commandsIn(text));
    if (
      (source !== at.name && source.startsWith(at.name)) ||
      history.some(
        (other) =>
          other.span.pos + other.name !== command.span.pos + command.name && isMadeFrom(other, source, at.name),
      )
    )
      continue;
    return pointOut(
      say('There was already a {name}, and it has been replaced, which {command} would have asked about first.', {
        name: code(at.name),
        command: code(`${command.name} -i`),
      }),
      wayBack(scene),
    );
  }
  return undefined;
};
