import { say } from '../../../base/words.ts';
import { code, fix } from '../advice.ts';
import { FILTERS } from '../commands.ts';
import type { SilentRule } from '../scene.ts';

/** `ls > wc`. */
export const redirectToCommand: SilentRule = ({ commands, line, room }) => {
  for (const command of commands.filter(({ name }) => name)) {
    const wrong = command.redirections.find(
      ({ operator, target }) => operator.startsWith('>') && FILTERS.includes(target.text),
    );
    if (!wrong || !line.changes.some(({ inode }) => inode === room.find(wrong.target.value))) continue;
    return fix(
      say('`>` leads to a file, and has made one named {name}. To a command, it takes `|`', {
        name: code(wrong.target.value),
      }),
      command.with(wrong, `| ${wrong.target.value}`),
    );
  }
  return undefined;
};
