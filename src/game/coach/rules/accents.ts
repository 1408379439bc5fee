import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import { mended, sameButCase } from '../mending.ts';
import type { Rule } from '../scene.ts';
import { withoutAccents } from '../spelling.ts';

/** `cd Theiere`, for `Théière`. */
export const accents: Rule = (trouble) => {
  const line = mended(trouble, (typed, name) => sameButCase(withoutAccents(typed), withoutAccents(name)));
  return line ? fix(say('Accents matter'), line) : undefined;
};
