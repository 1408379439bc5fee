import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import { joined } from '../mending.ts';
import type { Rule } from '../scene.ts';

/** `cat door mat`, for `doormat` or `door_mat`. */
export const oneWord: Rule = (trouble) => {
  const isRefused = trouble.missing !== undefined || trouble.message.includes('too many arguments');
  const line = isRefused && ['_', '-', ''].map((glue) => joined(trouble, trouble.command, glue)).find(Boolean);
  return line ? fix(say('That name is one word, with no space'), line) : undefined;
};
