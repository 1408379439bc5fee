import { say } from '../../../base/words.ts';
import { code, fix, spell } from '../advice.ts';
import type { Rule } from '../scene.ts';

/** A script that was written on Windows. */
export const windowsLineEnds: Rule = ({ message, commands, script, room }) => {
  if (!/required file not found|bad interpreter|\\r|\r/.test(message)) return undefined;
  const paths = [
    script?.path,
    /^(.+?): /.exec(message)?.[1],
    ...commands.flatMap(({ words }) => words.map(({ value }) => value)),
  ];
  const path = paths.find((one) => one && room.text(one).includes('\r\n'));
  if (!path) return undefined;
  return fix(
    say('The lines of {file} end the Windows way, which the shell cannot read', { file: code(path) }),
    `sed -i 's/\\r$//' ${spell(path)}`,
  );
};
