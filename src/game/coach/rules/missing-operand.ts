import { say } from '../../../base/words.ts';
import { code, fix, pointOut, spell } from '../advice.ts';
import type { Rule } from '../scene.ts';
import { operandsOf } from '../typed.ts';

/** `mv oar`, `mkdir`. */
export const missingOperand: Rule = ({ command, message, program, text, room }) => {
  if (!command) return undefined;
  const typed = text.slice(command.span.pos, command.span.end);
  const [word] = message.includes('missing destination') ? operandsOf(command) : [];
  const value = word?.value ?? '';
  const halves = [...value.matchAll(/ |~|\.\./g)].map(({ index }) => [
    value.slice(0, index),
    value.slice(index).trim(),
  ]);
  const both = halves.find(([what = '', where = '']) => what && room.has(what) && room.isDirectory(where));
  if (word && both)
    return fix(
      say('{program} needs two names, and that is one word', { program: code(program) }),
      command.with(word, both.map(spell).join(' ')),
    );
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
