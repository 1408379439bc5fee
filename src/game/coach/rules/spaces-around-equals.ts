import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import type { Rule } from '../scene.ts';

/** `x = 5`, `x= 5`, `x =5`, and the same after `export` or `alias`. */
export const spacesAroundEquals: Rule = ({ command, text, message, isUnknown }) => {
  if (!command || !(isUnknown || /not a valid identifier|not found|=/.test(message))) return undefined;
  const typed = text.slice(command.span.pos, command.span.end);
  const [, before, name, value] =
    /^((?:export|alias|local|readonly)\s+)?([\p{L}_][\p{L}\p{N}_]*)(?:\s+=\s*|=\s+)([^=\s].*)$/u.exec(typed) ?? [];
  if (!name || !value) return undefined;
  const whole = /\s/.test(value) && !/["'(`]/.test(value) ? `"${value}"` : value;
  return fix(say('There must be no space around `=`'), command.with(command.span, `${before ?? ''}${name}=${whole}`));
};
