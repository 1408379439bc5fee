import { say } from '../../../base/words.ts';
import { code, fix } from '../advice.ts';
import type { Rule } from '../scene.ts';
import { hasOption, operandsOf, spanning } from '../typed.ts';

const FILE_LAST = ['grep', 'egrep', 'fgrep', 'sed', 'awk', 'chmod'];

/** `grep note.txt hello`, `chmod run.sh +x`. */
export const argumentOrder: Rule = ({ command, program, room, message }) => {
  const [first, second, third] = command ? operandsOf(command) : [];
  if (!command || !first || !second || third || !FILE_LAST.includes(program) || hasOption(command, 'ef'))
    return undefined;
  if (
    !room.has(first.value) ||
    room.has(second.value) ||
    second.isPattern ||
    second.isComputed ||
    message.includes('warning')
  )
    return undefined;
  return fix(
    say('{program} takes the file last', { program: code(program) }),
    command.with(spanning(first, second), `${second.text} ${first.text}`),
  );
};
