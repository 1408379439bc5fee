import { say } from '../../../base/words.ts';
import { fix, spell } from '../advice.ts';
import type { Rule } from '../scene.ts';

/** `cat notes(1).txt`. */
export const specialCharacter: Rule = ({ text, message, room }) => {
  if (!/unexpected token `[()]'/.test(message)) return undefined;
  const name = room.names().find((one) => /[()]/.test(one) && text.includes(` ${one}`));
  return name
    ? fix(say('Brackets mean something to the shell, so put the name in quotes'), text.replace(name, spell(name)))
    : undefined;
};
