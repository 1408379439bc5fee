import { say } from '../../../base/words.ts';
import { code, pointOut } from '../advice.ts';
import type { Rule } from '../scene.ts';

/** `ls *.doc`. */
export const noMatch: Rule = ({ command, missing }) => {
  if (!missing?.isPattern || command?.isTested) return undefined;
  return pointOut(
    say('No name matches {pattern}, so the shell passed it on as it is.', { pattern: code(missing.text) }),
    say('`ls` shows the names here.'),
  );
};
