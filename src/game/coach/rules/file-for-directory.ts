import { say } from '../../../base/words.ts';
import { code, fix, spell } from '../advice.ts';
import type { Rule } from '../scene.ts';
import { operandsOf } from '../typed.ts';

/** `cd note.txt`. */
export const fileForDirectory: Rule = ({ command, message, room, program }) => {
  const paths = message.includes('Not a directory') && command ? operandsOf(command).map(({ value }) => value) : [];
  const starts = paths.flatMap((path) =>
    (program === 'cd' || program === 'rmdir' ? [path] : []).concat(
      path.split('/').map((_, index, names) => names.slice(0, index).join('/')),
    ),
  );
  const file = starts.find((path) => path && room.isFile(path));
  if (!file) return undefined;
  const slashed = command?.words.find(({ value }) => value === `${file}/`);
  if (command && slashed && program !== 'cd' && program !== 'rmdir')
    return fix(
      say('{name} is a file, so no `/` comes after it', { name: code(file) }),
      command.with(slashed, spell(file)),
    );
  return program === 'rmdir'
    ? fix(say('{name} is a file, and not a directory. To remove it', { name: code(file) }), `rm ${spell(file)}`)
    : fix(say('{name} is a file, and not a directory. To read it', { name: code(file) }), `cat ${spell(file)}`);
};
