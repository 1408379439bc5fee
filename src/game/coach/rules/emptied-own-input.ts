import { say } from '../../../base/words.ts';
import { code, pointOut } from '../advice.ts';
import { wayBack } from '../mending.ts';
import type { SilentRule } from '../scene.ts';

/** They take a file's name, and not its content. */
const ONLY_NAME = ['ls', 'echo', 'printf', 'find', 'basename', 'stat', 'touch', 'date'];

/** `sort f > f`. */
export const emptiedOwnInput: SilentRule = (scene) => {
  const { commands, line, room } = scene;
  for (const { redirections, pipeline } of commands) {
    for (const { operator, target } of redirections) {
      const file = room.find(target.value);
      if (operator !== '>' || !file || !line.journal.inodes.get(file)?.emptyings) continue;
      const reader = pipeline.find((command) => {
        const inputs = command.redirections.filter((other) => other.operator === '<').map((other) => other.target);
        const run = ONLY_NAME.includes(command.name)
          ? undefined
          : line.runs.find(({ program }) => program === command.name);
        return [...inputs.map(({ value }) => value), ...(run?.argv.slice(1) ?? [])].some(
          (path) => room.find(path) === file,
        );
      });
      if (!reader) continue;
      return pointOut(
        say('`>` emptied {file} before {program} could read it, so write to another name.', {
          file: code(target.value),
          program: code(reader.name),
        }),
        wayBack(scene),
      );
    }
  }
  return undefined;
};
