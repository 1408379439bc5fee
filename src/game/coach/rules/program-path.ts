import { say } from '../../../base/words.ts';
import { code, explain, spell } from '../advice.ts';
import { renamed, sameButCase } from '../mending.ts';
import type { Rule } from '../scene.ts';
import { isNear } from '../spelling.ts';

/** `./Run.sh`, `/run.sh`. */
export const programPath: Rule = (trouble) => {
  const { command, isUnknown, room } = trouble;
  if (!isUnknown || !command?.name.includes('/')) return undefined;
  const { name } = command;
  const isLike = (typed: string, other: string): boolean =>
    sameButCase(typed, other) || other.replace(/\.\w+$/, '') === typed || isNear(typed, other);
  const path = room.isFile(`.${name}`) ? `.${name}` : room.mend(name, isLike);
  const line = path && room.isFile(path) && renamed(trouble, spell(path));
  const cause = say('There is no {name} here.', { name: code(name) });
  return explain(
    cause,
    line ? say('Did you mean {command}?', { command: code(line) }) : say('`ls` shows the names here.'),
  );
};
