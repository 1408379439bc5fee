import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import { isToBeMade, mended, sameButCase } from '../mending.ts';
import type { Rule } from '../scene.ts';

/** `cat note`, for `note.txt`, and the other way round. */
export const ending: Rule = (trouble) => {
  const stem = (name: string): string => name.replace(/(?<=.)(\.\w{1,5}){1,2}$/, '');
  const line = isToBeMade(trouble) ? undefined : mended(trouble, (typed, name) => sameButCase(stem(typed), stem(name)));
  return line ? fix(say('The ending is part of a name'), line) : undefined;
};
