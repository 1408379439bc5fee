import { decode } from '../../../base/text.ts';
import { say } from '../../../base/words.ts';
import { RegularFile } from '../../../kernel/fs/regular-file.ts';
import { code, fix } from '../advice.ts';
import type { SilentRule } from '../scene.ts';

/** `echo b > log`. To write a program's output again, over one's own earlier try, is no slip. */
export const overwroteNotAdded: SilentRule = ({ commands, line, room }) => {
  for (const command of commands) {
    for (const redirection of command.redirections) {
      const file =
        redirection.operator === '>' && !redirection.target.isComputed
          ? room.find(redirection.target.value)
          : undefined;
      const before = file && line.journal.inodes.get(file);
      if (!(file instanceof RegularFile) || !before?.emptyings || !file.getSize()) continue;
      const isOneLine = ['echo', 'printf', 'date'].includes(command.name);
      const isAnothers = before.size > 0 && !line.ownBefore.has(file);
      const old = decode(line.journal.startOf(file) ?? new Uint8Array());
      const isStillThere = before.emptyings === 1 && old !== '' && room.text(redirection.target.value).startsWith(old);
      // Of several that write to it in one line, the first is right to start it afresh.
      const isLast =
        commands.findLast((other) =>
          other.redirections.some(({ target }) => target.value === redirection.target.value),
        ) === command;
      const isEmptying = command.name === 'echo' && command.words.length === 1;
      if (isStillThere || isEmptying || !isLast || !(isOneLine || isAnothers || command.isInLoop)) continue;
      return fix(
        say('`>` started {file} afresh, so what it held is gone. To add to a file, it takes `>>`', {
          file: code(redirection.target.value),
        }),
        command.with(redirection, `>> ${redirection.target.text}`),
      );
    }
  }
  return undefined;
};
