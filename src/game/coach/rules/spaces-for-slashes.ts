import { say } from '../../../base/words.ts';
import { code, explain, fix, pointOut, spell } from '../advice.ts';
import { existing } from '../mending.ts';
import type { Rule } from '../scene.ts';
import { operandsOf, spanning } from '../typed.ts';

/** `cd Harbour Jetty`. */
export const spacesForSlashes: Rule = (trouble) => {
  const { command, message, program, room } = trouble;
  if (
    !command ||
    !(program === 'cd'
      ? message.includes('too many arguments')
      : trouble.missing && ['ls', 'cat', 'less'].includes(program))
  )
    return undefined;
  const words = operandsOf(command);
  const [first, last] = [words[0], words.at(-1)];
  if (first?.isPattern && first === last && program === 'cd')
    return pointOut(
      say('Several names match {pattern}, and `cd` takes one.', { pattern: code(first.text) }),
      say('Type more of the name, or press Tab to finish it.'),
    );
  if (!first || !last || first === last) return undefined;
  const path = existing(
    trouble,
    words
      .map(({ value }) => value)
      .join('/')
      .replace(/\/+/g, '/'),
  );
  if (path && (program !== 'cd' || room.isDirectory(path)))
    return fix(say('A path is one word, with `/` between its names'), command.with(spanning(first, last), spell(path)));
  if (program !== 'cd') return undefined;
  return explain(
    say('`cd` takes one path, and this is several words.'),
    say('Join the names of a path with `/`, and put a name with a space in quotes.'),
  );
};
