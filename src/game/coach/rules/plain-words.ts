import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import { existing } from '../mending.ts';
import type { Rule } from '../scene.ts';

const WISHES: [RegExp, string][] = [
  [/^where ?am ?i ?\??$/i, 'pwd'],
  [/^((cd|go) )?(back|up|out)$/i, 'cd ..'],
  [/^((cd|go) )?(to )?home$/i, 'cd ~'],
];

const plain = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\s\p{M}?¿'’-]/gu, '');

/** In the player's language. */
function wishedFor(text: string): string | undefined {
  const ways = {
    // Translators: this and the next two are what a beginner may type in place of a command. List a few, between commas.
    pwd: say('where am I, where are we'),
    'cd ..': say('back, go back, cd back'),
    'cd ~': say('go home, cd home'),
  };
  return Object.entries(ways).find(([, said]) => said.split(',').map(plain).includes(plain(text)))?.[0];
}

/** `where am I`, `cd home`. */
export const plainWords: Rule = (trouble) => {
  const meant = WISHES.find(([wish]) => wish.test(trouble.text))?.[1] ?? wishedFor(trouble.text);
  const isName = existing(trouble, trouble.command?.words.at(-1)?.value ?? '') !== undefined;
  return meant && !isName ? fix(say('The shell has its own way to say that'), meant) : undefined;
};
