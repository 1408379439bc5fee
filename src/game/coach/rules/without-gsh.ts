import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import { GAME_COMMANDS } from '../commands.ts';
import { renamed } from '../mending.ts';
import type { Rule } from '../scene.ts';

/** `check`, for `gsh check`. */
export const withoutGsh: Rule = (trouble) => {
  const name = trouble.isUnknown ? trouble.command?.name.toLowerCase() : undefined;
  const line = name && GAME_COMMANDS.includes(name) && renamed(trouble, `gsh ${name}`);
  return line ? fix(say('The commands of the game begin with `gsh`'), line) : undefined;
};
