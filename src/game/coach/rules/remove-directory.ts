import { say } from '../../../base/words.ts';
import { Directory } from '../../../kernel/fs/directory.ts';
import { code, explain, fix, spell } from '../advice.ts';
import { directoryIn } from '../mending.ts';
import type { Rule } from '../scene.ts';

/** `rm Harbour`, and `rmdir` of one that is not empty. */
export const removeDirectory: Rule = (trouble) => {
  const { program, message, room } = trouble;
  const name =
    ['rm', 'rmdir'].includes(program) && /Is a directory|not empty/.test(message) ? directoryIn(trouble) : undefined;
  const directory = name && room.find(name);
  if (!name || !(directory instanceof Directory)) return undefined;
  if (directory.isEmpty)
    return fix(
      say('{name} is a directory, and an empty one goes with `rmdir`', { name: code(name) }),
      `rmdir ${spell(name)}`,
    );
  return explain(
    program === 'rm'
      ? say('{name} is a directory with something in it, and `rm` alone only removes files.', { name: code(name) })
      : say('{name} is a directory with something in it, and `rmdir` only removes empty ones.', { name: code(name) }),
    say('Name the files in it that should go; {command} would remove it with all that it holds, for good.', {
      command: code(`rm -r ${spell(name)}`),
    }),
  );
};
