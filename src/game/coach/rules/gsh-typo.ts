import { say } from '../../../base/words.ts';
import { code, explain } from '../advice.ts';
import { GAME_COMMANDS } from '../commands.ts';
import type { SilentRule } from '../scene.ts';
import { distance, isNear } from '../spelling.ts';
import { wishedFor } from '../wishes.ts';

/** A player does not mean those that are for authors, such as `test`. */
const PLAYERS_COMMANDS = [...GAME_COMMANDS, 'help', 'reset', 'goto', 'exit', 'save', 'report'];

/** `gsh chek`. */
export const gshTypo: SilentRule = ({ commands, line }) => {
  const command = commands.find(({ name, words }) => name === 'gsh' && words[1]?.value === line.unknownToGsh);
  const word = command?.words[1];
  if (!command || !word) return undefined;
  const typed = word.value.toLowerCase();
  const near = PLAYERS_COMMANDS.filter((name) => isNear(typed, name));
  const [name] =
    wishedFor(typed) === 'gsh help' ? ['help'] : near.sort((a, b) => distance(typed, a) - distance(typed, b));
  if (!name) return undefined;
  return explain(
    say('There is no command {name}.', { name: code(`gsh ${word.value}`) }),
    say('Did you mean {command}?', { command: code(command.with(word, name)) }),
  );
};
