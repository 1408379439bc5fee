import { say } from '../../../base/words.ts';
import { code, fix } from '../advice.ts';
import { isInGoal } from '../mending.ts';
import type { Rule } from '../scene.ts';
import { operandsOf, spanning } from '../typed.ts';

/** `cp Harbour oar`, and `mv NEW OLD` where the goal asks for that new name. */
export const sourceFirst: Rule = (trouble) => {
  const { command, program, room, missing, message } = trouble;
  const [first, second, third] = command && ['cp', 'mv'].includes(program) ? operandsOf(command) : [];
  if (!command || !first || !second || third || !room.isFile(second.value)) return undefined;
  const isPlace = room.isDirectory(first.value) && /omitting directory|cannot overwrite non-directory/.test(message);
  if (!isPlace && !(first === missing && isInGoal(trouble, first.value))) return undefined;
  return fix(
    say('{program} takes first what, then where to', { program: code(program) }),
    command.with(spanning(first, second), `${second.text} ${first.text}`),
  );
};
