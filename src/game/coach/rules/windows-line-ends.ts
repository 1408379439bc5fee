import { say } from '../../../base/words.ts';
import { code, fix, spell } from '../advice.ts';
import type { Rule } from '../scene.ts';

/** The cure would ruin a binary file. */
const WINDOWS_TEXT = /^[^\0\n]*\r\n[^\0]*$/;

/** A script that was written on Windows. */
export const windowsLineEnds: Rule = ({ message, commands, script, room }) => {
  if (!/required file not found|bad interpreter|\\r|\r/.test(message)) return undefined;
  const paths = [
    script?.path,
    /^(.+?): /.exec(message)?.[1],
    ...commands.flatMap(({ words }) => words.map(({ value }) => value)),
  ];
  const path = paths.find((one) => one && WINDOWS_TEXT.test(room.text(one)));
  if (!path) return undefined;
  return fix(
    say('The lines of {file} end the Windows way, which the shell cannot read', { file: code(path) }),
    `sed -i 's/\\r$//' ${spell(path)}`,
  );
};
