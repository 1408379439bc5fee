import { say } from '../../../base/words.ts';
import { parentPath } from '../../../packs/pack.ts';
import { code, pointOut, spell } from '../advice.ts';
import type { Rule } from '../scene.ts';

/** When nothing more can be told, or may be. */
export const noSuchName: Rule = ({ command, missing, room, line, commands }) => {
  if (!missing || command?.isTested) return undefined;
  const cause = say('There is no {name} here.', { name: code(missing.value) });
  if (commands.length === 1 && !command?.redirections.length && line.changes.length)
    return pointOut(cause, say('The rest of the line did its work.'));
  const above = parentPath(missing.value.replace(/\/$/, ''));
  if (above && room.isDirectory(above))
    return pointOut(cause, say('{command} shows the names there.', { command: code(`ls ${spell(above)}`) }));
  return pointOut(cause, say('`ls` shows the names here, and anything further off needs its path.'));
};
