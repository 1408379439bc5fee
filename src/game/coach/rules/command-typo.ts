import { say } from '../../../base/words.ts';
import { code, explain } from '../advice.ts';
import { nearestCommand } from '../commands.ts';
import { renamed } from '../mending.ts';
import type { Rule } from '../scene.ts';

/** `sl`, `gerp`. */
export const commandTypo: Rule = (trouble) => {
  const { command, isUnknown, knownCommands } = trouble;
  const name = isUnknown && command ? nearestCommand(command.name, knownCommands) : undefined;
  const line = name && renamed(trouble, name);
  if (!command || !line) return undefined;
  return explain(
    say('There is no command {name}.', { name: code(command.name) }),
    say('Did you mean {command}?', { command: code(line) }),
  );
};
