import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import { existing } from '../mending.ts';
import type { Rule } from '../scene.ts';
import { wishedFor } from '../wishes.ts';

const WISHES: [RegExp, string][] = [
  [/^where ?am ?i ?\??$/i, 'pwd'],
  [/^((cd|go) )?(back|up|out)$/i, 'cd ..'],
  [/^((cd|go) )?(to )?home$/i, 'cd ~'],
];

/** `where am I`, `cd home`. */
export const plainWords: Rule = (trouble) => {
  const meant = WISHES.find(([wish]) => wish.test(trouble.text))?.[1] ?? wishedFor(trouble.text);
  const isName = existing(trouble, trouble.command?.words.at(-1)?.value ?? '') !== undefined;
  return meant && !isName ? fix(say('The shell has its own way to say that'), meant) : undefined;
};
