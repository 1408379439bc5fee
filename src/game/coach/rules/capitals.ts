import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import { mended, sameButCase } from '../mending.ts';
import type { Rule } from '../scene.ts';

/** `cd harbour`. */
export const capitals: Rule = (trouble) => {
  const line = mended(trouble, sameButCase);
  return line ? fix(say('Capitals matter'), line) : undefined;
};
