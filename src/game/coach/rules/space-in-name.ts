import { say } from '../../../base/words.ts';
import { code, fix } from '../advice.ts';
import { joined } from '../mending.ts';
import type { Rule } from '../scene.ts';

/** `cat old map.txt`, and `cat $f` where the value has a space. */
export const spaceInName: Rule = (trouble) => {
  const { command, message, args, room } = trouble;
  if (!command || !/No such file|too many arguments|[Nn]ot a directory|extra operand|omitting directory/.test(message))
    return undefined;
  const words = command.words.slice(1);
  const line = joined(trouble, command, ' ');
  if (line) return fix(say('A space ends a name, so a name that has one needs quotes'), line);
  const variable = words.find(({ text }) => /^\$\{?\w+\}?$/.test(text));
  const isSplit = room.names().some((name) => name.includes(' ') && ` ${args.join(' ')} `.includes(` ${name} `));
  if (!variable || !isSplit) return undefined;
  return fix(
    say('The value of {variable} was cut at its space, so put it in quotes', { variable: code(variable.text) }),
    command.with(variable, `"${variable.text}"`),
  );
};
