import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import { ABSENT, nearestCommand } from '../commands.ts';
import type { Rule } from '../scene.ts';

/** `ls | out.txt`. */
export const pipeToFile: Rule = ({ command, isUnknown, room, knownCommands }) => {
  if (
    !isUnknown ||
    !command ||
    command.words.length > 1 ||
    command.pipeline.length < 2 ||
    command.pipeline.at(-1) !== command
  )
    return undefined;
  const { name } = command;
  const isFileName = room.isFile(name)
    ? !room.may('EXECUTE', name)
    : /\.\w+$/.test(name) || !nearestCommand(name, knownCommands);
  const before = command.pipeline.at(-2);
  if (!isFileName || !before || ABSENT.includes(name)) return undefined;
  return fix(
    say('`|` leads to a command. To a file, it takes `>`'),
    command.with({ pos: before.span.end, end: command.span.pos }, ' > '),
  );
};
