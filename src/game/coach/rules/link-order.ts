import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import type { Rule } from '../scene.ts';
import { operandsOf, spanning } from '../typed.ts';

/** `ln -s link file`. */
export const linkOrder: Rule = ({ command, program, room }) => {
  const [first, second, third] = command && program === 'ln' ? operandsOf(command) : [];
  if (!command || !first || !second || third || room.has(first.value) || !room.isFile(second.value)) return undefined;
  return fix(
    say('As with `cp`, what exists comes first, and the new name second'),
    command.with(spanning(first, second), `${second.text} ${first.text}`),
  );
};
