import { say } from '../../../base/words.ts';
import { code, explain } from '../advice.ts';
import { mended } from '../mending.ts';
import type { Likeness } from '../room.ts';
import type { Rule } from '../scene.ts';
import { isNear } from '../spelling.ts';

/** `cd Harbor`. Names that differ by a digit are more likely two different things. */
export const nameTypo: Rule = (trouble) => {
  const letters = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');
  const digits = (name: string): string => name.replace(/\D/g, '');
  const isLike: Likeness = (typed, name) =>
    (typed.length > 2 && digits(typed) === digits(name) && isNear(letters(typed), letters(name))) ||
    (typed.length > 3 && name.split(/[\s_-]/).at(-1) === typed);
  const line = trouble.command?.isTested || trouble.missing?.isPattern ? undefined : mended(trouble, isLike);
  if (!line || !trouble.missing) return undefined;
  return explain(
    say('There is no {name} here.', { name: code(trouble.missing.value) }),
    say('Did you mean {command}?', { command: code(line) }),
  );
};
