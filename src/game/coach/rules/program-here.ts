import { say } from '../../../base/words.ts';
import { fix, spell } from '../advice.ts';
import { existing, isProgram, renamed } from '../mending.ts';
import type { Rule } from '../scene.ts';

/** `run.sh`. */
export const programHere: Rule = (trouble) => {
  const { command, isUnknown, room } = trouble;
  const name = isUnknown && command ? existing(trouble, command.name) : undefined;
  const line = name && !name.includes('/') && isProgram(room, name) && renamed(trouble, spell(`./${name}`));
  return line
    ? fix(say('The shell does not look for programs in the directory where you are, unless you write `./`'), line)
    : undefined;
};
