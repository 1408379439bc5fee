import { parse } from 'unbash';
import { say } from '../../../base/words.ts';
import { code, pointOut } from '../advice.ts';
import type { Rule } from '../scene.ts';

/** As bash and dash begin it. */
const SYNTAX_ERROR = /^(?:-?bash: )?(.+?): (?:line )?\d+: syntax error/i;
const UNCLOSED = /^expected '(fi|done)' to close/;

/** A script with an `if` and no `fi`, or a loop with no `done`. The shell only names the place where it gave up. */
export const unclosedBlock: Rule = ({ message, script, room, line }) => {
  const path = script && /^syntax error/i.test(message) ? script.path : SYNTAX_ERROR.exec(message)?.[1];
  const source = path ? room.text(path) : '';
  // The word may be there, and hidden by a line end of Windows, or by a here-document that never ends.
  if (!path || source.includes('\r') || line.complaints.some(({ text }) => text.includes('here-document')))
    return undefined;
  const words = (parse(source).errors ?? []).map((error) => UNCLOSED.exec(error.message)?.[1]);
  const [word] = words;
  if (!word || words.includes(undefined)) return undefined;
  const file = code(path);
  return pointOut(
    word === 'fi'
      ? say('In {file}, an `if` has no `fi`.', { file })
      : say('In {file}, a loop has no `done`.', { file }),
    say('That word ends it, on a line of its own or after a `;`.'),
  );
};
