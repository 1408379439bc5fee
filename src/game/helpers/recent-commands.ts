/**
 * The program behind `fc-lnr.sh`. It reads the shell's aliases and history, and prints the player's last commands,
 * newest first, without the `gsh check` that is asking.
 */
import { joinLines } from '../text/display.ts';
import { type Helper, readInput } from './helper.ts';

const DEFAULT_COUNT = 10;
const ALIAS = /^alias (?:-- )?([^=\n]+)='((?:[^']|'\\'')*)'$/gm;
/** `history` prints HISTTIMEFORMAT, here a unit separator, between an entry's number and its text. */
// eslint-disable-next-line no-control-regex -- the separator is one, so that no command holds it
const ENTRY = /^ *\d+[ *] (?:\x1f|\?\?)/m;
/** The first word of each command in a line. */
const COMMAND_WORD = /(^|[|;&(])(\s*)([^\s|;&()<>]+)/g;

function expandAliases(line: string, aliases: ReadonlyMap<string, string>): string {
  return line.replace(COMMAND_WORD, (all, before: string, space: string, word: string) => {
    const value = aliases.get(word);
    if (value === undefined) return all;
    return before + space + expandAliases(value, new Map([...aliases].filter(([name]) => name !== word)));
  });
}

export const recentCommands: Helper = function* (program, [count = '']) {
  const [definitions = '', ...entries] = (yield* readInput(program, undefined)).split(ENTRY);
  const aliases = new Map([...definitions.matchAll(ALIAS)].map(([, name = '', value = '']) => [name, value]));
  const commands = entries.map((entry) => entry.trim()).reverse();
  if (/gsh\s+check/.test(expandAliases(commands[0] ?? '', aliases))) commands.shift();
  yield* program.print(joinLines(commands.slice(0, /^\d+$/.test(count) ? Number(count) : DEFAULT_COUNT)));
  return 0;
};
