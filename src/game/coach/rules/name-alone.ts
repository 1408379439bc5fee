import { say } from '../../../base/words.ts';
import { fix, spell } from '../advice.ts';
import { existing, isProgram } from '../mending.ts';
import type { Rule } from '../scene.ts';

/** `Harbour`, `..`, `note.txt`. */
export const nameAlone: Rule = (trouble) => {
  const { command, isUnknown, room } = trouble;
  const name = isUnknown && command?.words.length === 1 ? existing(trouble, command.name) : undefined;
  if (!name || isProgram(room, name)) return undefined;
  return room.isDirectory(name)
    ? fix(say('A line starts with what to do. To go there'), `cd ${spell(name)}`)
    : fix(say('A line starts with what to do. To read it'), `cat ${spell(name)}`);
};
