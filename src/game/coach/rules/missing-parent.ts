import { say } from '../../../base/words.ts';
import { parentPath } from '../../../packs/pack.ts';
import { code, fix, spell } from '../advice.ts';
import { isToBeMade, renamed } from '../mending.ts';
import type { Rule } from '../scene.ts';

/** `mkdir a/b/c`. */
export const missingParent: Rule = (trouble) => {
  const { command, missing, room } = trouble;
  const parent = parentPath(missing?.value ?? '');
  if (!command || !isToBeMade(trouble) || !parent || room.has(parent)) return undefined;
  const cause = say('There is no directory {name} yet', { name: code(parent) });
  const line = command.name === 'mkdir' && renamed(trouble, 'mkdir -p');
  return line
    ? fix(say('{cause}, and `-p` makes the whole way', { cause }), line)
    : fix(say('{cause}, so make it first', { cause }), `mkdir ${parent.includes('/') ? '-p ' : ''}${spell(parent)}`);
};
