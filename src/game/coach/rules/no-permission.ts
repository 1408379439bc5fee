import { say } from '../../../base/words.ts';
import { parentPath } from '../../../packs/pack.ts';
import { code, explain, spell } from '../advice.ts';
import { pathOf, type Rule, wordsOf } from '../scene.ts';

/** `cat locked`. It does not say how to get round that: it may be the mission. */
export const noPermission: Rule = ({ command, message, room }) => {
  const word =
    message.includes('Permission denied') && command && !command.isTested
      ? wordsOf(command).findLast((one) => message.includes(pathOf(one)))
      : undefined;
  const path = word && [word.value, parentPath(word.value) || '.'].find((one) => room.has(one));
  if (!path || command?.name === 'find') return undefined;
  return explain(
    say('Permissions do not let you do that.'),
    say('{command} shows them.', { command: code(`ls -${room.isDirectory(path) ? 'ld' : 'l'} ${spell(path)}`) }),
  );
};
