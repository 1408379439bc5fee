import { say } from '../../../base/words.ts';
import { code, fix, spell } from '../advice.ts';
import { existing } from '../mending.ts';
import type { Rule } from '../scene.ts';
import { spanning } from '../typed.ts';

const MOST_WORDS = 6;

/** `cat old map.txt`, and `cat $f` where the value has a space. */
export const spaceInName: Rule = (trouble) => {
  const { command, message, args, room } = trouble;
  if (!command || !/No such file|too many arguments|[Nn]ot a directory|extra operand/.test(message)) return undefined;
  const words = command.words.slice(1);
  for (let length = Math.min(words.length, MOST_WORDS); length > 1; length--) {
    for (const [index, first] of words.entries()) {
      const some = words.slice(index, index + length);
      const path = some.length === length ? existing(trouble, some.map(({ value }) => value).join(' ')) : undefined;
      if (!path) continue;
      return fix(
        say('A space ends a name, so a name that has one needs quotes'),
        command.with(spanning(first, some.at(-1) ?? first), spell(path)),
      );
    }
  }
  const variable = words.find(({ text }) => /^\$\{?\w+\}?$/.test(text));
  const isSplit = room.names().some((name) => name.includes(' ') && ` ${args.join(' ')} `.includes(` ${name} `));
  if (!variable || !isSplit) return undefined;
  return fix(
    say('The value of {variable} was cut at its space, so put it in quotes', { variable: code(variable.text) }),
    command.with(variable, `"${variable.text}"`),
  );
};
