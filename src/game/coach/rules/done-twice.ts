import { say } from '../../../base/words.ts';
import { code, pointOut } from '../advice.ts';
import type { Rule } from '../scene.ts';

/** Silence was taken for failure. */
export const doneTwice: Rule = ({ earlier: [previous], line, message, program, room, script }) => {
  const hadWorked = previous?.text === line.text && previous.status === 0 && !previous.complaints.length;
  if (
    !hadWorked ||
    script ||
    !['cd', 'mkdir', 'rm', 'rmdir', 'mv', 'ln'].includes(program) ||
    !/No such file|File exists/.test(message)
  )
    return undefined;
  return pointOut(
    say('The first one worked: most commands say nothing when all is well.'),
    program === 'cd'
      ? say('You are already in {name}, as `pwd` shows.', { name: code(room.directory.name) })
      : say('`ls` shows what it did.'),
  );
};
