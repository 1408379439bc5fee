import { say } from '../../../base/words.ts';
import { fix, spell } from '../advice.ts';
import { BAD_OPTION } from '../commands.ts';
import type { Rule } from '../scene.ts';

/** `cat -x.log`. */
export const dashName: Rule = ({ command, message, room }) => {
  const name = BAD_OPTION.test(message)
    ? command?.words.find(({ value }) => /^-./.test(value) && room.has(value))
    : undefined;
  if (!command || !name) return undefined;
  return fix(
    say('A name that begins with a dash is taken for an option, unless `./` comes first'),
    command.with(name, spell(`./${name.value}`)),
  );
};
