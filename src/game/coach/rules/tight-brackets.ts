import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import type { Rule } from '../scene.ts';

/** `[$x = 1]`. */
export const tightBrackets: Rule = ({ text, message }) => {
  if (!/^\[{1,2}\S*: command not found|^\[: missing|in conditional expression/.test(message)) return undefined;
  const [, open = '[', inside] = /(\[{1,2})\s*([^[\]]*?)\s*\]/.exec(text) ?? [];
  // Without a variable, an operator or an option, such brackets are more likely a pattern's.
  if (inside === undefined || !/[$=<>]|(^|\s)-[a-z]/.test(inside)) return undefined;
  const spaced = inside.replace(/\s*(!=|==?)\s*/, ' $1 ').replace(/(?<=^|\s)\$\w+(?=\s|$)/g, '"$&"');
  return fix(
    say('`[` is a command, so the brackets need spaces on both sides'),
    `${open} ${spaced} ${']'.repeat(open.length)}`,
  );
};
