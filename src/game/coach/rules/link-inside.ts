import { say } from '../../../base/words.ts';
import { baseName } from '../../../packs/pack.ts';
import { code, fix } from '../advice.ts';
import type { SilentRule } from '../scene.ts';
import { hasOption, operandsOf, spanning } from '../typed.ts';

/** `ln -s shortcut Harbour`: the order is wrong, and the directory takes the link in. */
export const linkInside: SilentRule = ({ commands, line, room }) => {
  const command = commands.find((one) => one.name === 'ln' && hasOption(one, 's', 'symbolic'));
  const [first, second, third] = command ? operandsOf(command) : [];
  if (
    !command ||
    !first ||
    !second ||
    third ||
    first.isComputed ||
    room.has(first.value) ||
    !room.isDirectory(second.value)
  )
    return undefined;
  const path = `${second.value}/${baseName(first.value)}`;
  if (room.has(path) || !line.changes.some(({ type, inode }) => type === 'made' && inode.isSymlink())) return undefined;
  return fix(
    say('That made {link}, which leads nowhere. What exists comes first, and the new name second', {
      link: code(path),
    }),
    command.with(spanning(first, second), `${second.text} ${first.text}`),
  );
};
