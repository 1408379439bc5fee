import { say } from '../../../base/words.ts';
import { code, pointOut } from '../advice.ts';
import type { Rule } from '../scene.ts';

/** `cp oar .` */
export const sameFile: Rule = ({ message, program, args }) => {
  if (!['cp', 'mv'].includes(program) || !message.endsWith('are the same file')) return undefined;
  return pointOut(
    say('{place} is where that file is already.', { place: code(args.at(-1) ?? '') }),
    say('The last name says where it should go, or what it should be called.'),
  );
};
