import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import type { Rule } from '../scene.ts';
import { spanning } from '../typed.ts';

/** `x=two words`, `alias l=ls -l`. */
export const unquotedValue: Rule = ({ command, text, message, isUnknown, program }) => {
  const isDeclared = ['alias', 'export'].includes(program) && /not found|not a valid identifier/.test(message);
  const first = isUnknown ? command?.assignments.at(-1) : isDeclared ? command?.words[1] : undefined;
  const last = command?.words.at(-1);
  if (!command || !first || !last || first === last || /^(LANG|LC_\w+|TZ|PATH|IFS)=/.test(first.text)) return undefined;
  const [, name, value] = /^(\w+)=([^"']+)$/.exec(text.slice(first.pos, last.end)) ?? [];
  if (!name) return undefined;
  return fix(
    say('The value ended at the first space, so put it in quotes'),
    command.with(spanning(first, last), `${name}="${value}"`),
  );
};
