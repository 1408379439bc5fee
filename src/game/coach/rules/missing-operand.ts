import { say } from '../../../base/words.ts';
import { code, pointOut } from '../advice.ts';
import type { Rule } from '../scene.ts';

/** `mv oar`, `mkdir`. */
export const missingOperand: Rule = ({ command, message, program, text }) => {
  if (!command) return undefined;
  const typed = text.slice(command.span.pos, command.span.end);
  if (message.includes('missing destination'))
    return pointOut(
      say('{program} needs two names: first what, then where to.', { program: code(program) }),
      say('Add the destination after {command}, in which `.` means here.', { command: code(typed) }),
    );
  if (!/missing (file )?operand$/.test(message) || command.words.some(({ isComputed }) => isComputed)) return undefined;
  return pointOut(
    say('{program} needs a name to work on.', { program: code(program) }),
    say('Add one after a space, on the same line.'),
  );
};
