import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import type { Rule } from '../scene.ts';

/** `$x=5`, `for $f in *`, `export $x=5`. */
export const dollarInAssignment: Rule = ({ text, message }) => {
  const setting = /(?<=^|[;&|]\s*|\b(?:export|local|do|then)\s+)\$(?=\w+=)|(?<=\bfor\s+)\$(?=\w+\s+in\b)/;
  if (!setting.test(text) || !/=.*: (command not found|No such file)|not a valid identifier/.test(message))
    return undefined;
  return fix(say('`$` reads a variable. To set one, leave it out'), text.replace(setting, ''));
};
