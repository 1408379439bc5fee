import { say } from '../../../base/words.ts';
import { code, explain } from '../advice.ts';
import type { Rule } from '../scene.ts';

const OPTIONS: Partial<Record<string, RegExp>> = { ls: /^[/_]?[laAtrRh]{1,3}$/, rm: /^[/_]?rf?$/, cp: /^[/_]?r$/ };

/** `ls l`, `ls /A`. */
export const dashlessOption: Rule = ({ command, missing, program }) => {
  if (!command || !missing || command.isTested || !OPTIONS[program]?.test(missing.text)) return undefined;
  const letters = missing.text.replace(/^[/_]/, '');
  if (new Set(letters).size < letters.length || (letters.length > 2 && !letters.startsWith('l'))) return undefined;
  return explain(
    say('There is no {name} here.', { name: code(missing.value) }),
    say('If that is an option, it begins with a dash: {command}', {
      command: code(command.with(missing, `-${letters}`)),
    }),
  );
};
