import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import type { Rule } from '../scene.ts';

/** Characters or ranges, with commas or spaces between them. */
const LIST = /\[[!^]?\w(?:-\w)?(?:(?:, *| +)\w(?:-\w)?)+\]/g;

/** `ls buoy_[A, E]*`, which is two words, and neither of them a pattern. */
export const spaceInBrackets: Rule = ({ command, missing, text }) => {
  if (!command || !missing || !/\[[^\]]*$|^[^[]*\]/.test(missing.text)) return undefined;
  const typed = text.slice(command.span.pos, command.span.end);
  if (/["'\\]/.test(typed) || !typed.match(LIST)?.some((list) => list.includes(' '))) return undefined;
  return fix(
    say('A space cuts a pattern in two, so list what is in its brackets with no spaces or commas'),
    command.with(
      command.span,
      typed.replace(LIST, (list) => list.replace(/[ ,]/g, '')),
    ),
  );
};
