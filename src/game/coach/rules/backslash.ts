import { say } from '../../../base/words.ts';
import { parentPath } from '../../../packs/pack.ts';
import { fix } from '../advice.ts';
import { existing, isToBeMade, withPath } from '../mending.ts';
import type { Rule } from '../scene.ts';

/** `cd Harbour\Jetty`. */
export const backslash: Rule = (trouble) => {
  const { missing } = trouble;
  const typed = missing?.text.replace(/^["']|["']$/g, '') ?? '';
  const path = typed.replace(/\\+(?! )/g, '/');
  const line =
    path !== typed &&
    withPath(
      trouble,
      existing(trouble, path) ?? (isToBeMade(trouble) && existing(trouble, parentPath(path)) ? path : undefined),
    );
  return line ? fix(say('The names in a path are joined by `/`, and not by `\\`'), line) : undefined;
};
