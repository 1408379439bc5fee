import { say } from '../../../base/words.ts';
import { code, explain, pointOut } from '../advice.ts';
import type { Rule } from '../scene.ts';

/** When nothing more can be told. */
export const unknownOption: Rule = ({ command, message, program, knownCommands }) => {
  const [, needy] = /option requires an argument -- '(\w)'/.exec(message) ?? [];
  if (needy && !command?.isTested)
    return pointOut(
      say('{option} needs a value after it.', { option: code(`-${needy}`) }),
      say('In options, capitals matter, and `l`, `I` and `1` all differ.'),
    );
  const [, letter, word] =
    /invalid option -- '(\w)'|(?:unrecognized option|unknown predicate) [`'](-[^']+)'/.exec(message) ?? [];
  if (!command || !(letter || word) || command.isTested || !knownCommands.has(program)) return undefined;
  return explain(
    say('{program} has no option {option}.', { program: code(program), option: code(word ?? `-${letter}`) }),
    say('{command} lists those that it has.', { command: code(`${program} --help`) }),
  );
};
