/** What a beginner says in everyday words, in place of a command. */
import { say } from '../../base/words.ts';

const plain = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\s\p{M}?¿'’-]/gu, '');

/** The command for a wish in the player's language. */
export function wishedFor(text: string): string | undefined {
  const ways = {
    // Translators: this and the next three are what a beginner may type in place of a command. List a few, between commas.
    pwd: say('where am I, where are we'),
    'cd ..': say('back, go back, cd back'),
    'cd ~': say('go home, cd home'),
    // Translators: the first should be the one word for help, which is also understood after `gsh`.
    'gsh help': say('help, help me'),
  };
  return Object.entries(ways).find(([, said]) => said.split(',').map(plain).includes(plain(text)))?.[0];
}
