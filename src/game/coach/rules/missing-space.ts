import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import { GAME_COMMANDS } from '../commands.ts';
import { existing, renamed } from '../mending.ts';
import type { Rule } from '../scene.ts';

/** `cd..`, `ls-l`, `mandiff`, `cdHarbour`. */
export const missingSpace: Rule = (trouble) => {
  const { command, isUnknown, knownCommands } = trouble;
  const typed = isUnknown ? (command?.words[0]?.text ?? '') : '';
  const isArgument = (name: string, rest: string): boolean =>
    /^(-{1,2}[\w-]+$|\.{1,2}($|\/)|[/~*$"'])/.test(rest) ||
    existing(trouble, rest) !== undefined ||
    (['man', 'help', 'which'].includes(name) && knownCommands.has(rest)) ||
    (name === 'gsh' && GAME_COMMANDS.includes(rest)) ||
    (name === 'chmod' && /^([ugoa]*[+-][rwx]+|[0-7]{3})$/.test(rest));
  const [name] = [...knownCommands]
    .filter(
      (one) => /^\w\w/.test(one) && typed.startsWith(one) && typed !== one && isArgument(one, typed.slice(one.length)),
    )
    .sort((a, b) => b.length - a.length);
  const line = name && renamed(trouble, `${name} ${typed.slice(name.length)}`);
  return line ? fix(say('A space goes between a command and what follows it'), line) : undefined;
};
