import { say } from '../../../base/words.ts';
import { code, pointOut } from '../advice.ts';
import type { Rule } from '../scene.ts';

/** When nothing more can be told. */
export const unknownCommand: Rule = ({ command, isUnknown }) => {
  if (!isUnknown || !command || command.isTested) return undefined;
  return pointOut(
    say('A line starts with a command, and there is none named {name}.', { name: code(command.name) }),
    command.words.length === 1
      ? say('If it is an answer, type `gsh check` first, and wait for the question.')
      : say('The goal lists the commands that you need.'),
  );
};
