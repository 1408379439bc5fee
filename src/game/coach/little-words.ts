/** The words of a sentence that a beginner puts between a command's names. */
import { say } from '../../base/words.ts';
import type { Scene } from './scene.ts';
import { operandsOf, type Typed, type TypedWord } from './typed.ts';

const ENGLISH = 'to the a an and from in into inside at of named called file directory folder';

export function littleWordsIn({ room }: Scene, command: Typed): TypedWord[] {
  // Translators: articles and small words that a beginner might type in a command, as in "move the oar to the hut".
  const own = say('to the a an and from in into inside at of named called file directory folder');
  const little = `${ENGLISH} ${own}`.split(' ');
  return operandsOf(command).filter(({ text }) => little.includes(text.toLowerCase()) && !room.has(text));
}
