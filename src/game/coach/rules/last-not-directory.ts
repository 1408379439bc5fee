import { say } from '../../../base/words.ts';
import { code, pointOut } from '../advice.ts';
import type { Rule } from '../scene.ts';

/** `cp a b c`. */
export const lastNotDirectory: Rule = ({ message, program, args }) => {
  if (!['cp', 'mv', 'ln'].includes(program) || !/: target /.test(message)) return undefined;
  return pointOut(
    say('With several files, the last name must be a directory, and {name} is not one.', {
      name: code(args.at(-1) ?? ''),
    }),
    say('Name a directory last, or make one with `mkdir`.'),
  );
};
