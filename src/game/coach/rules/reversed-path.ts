import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import { existing, withPath } from '../mending.ts';
import type { Rule } from '../scene.ts';

/** `cd Jetty/Harbour`, as an address is written. */
export const reversedPath: Rule = (trouble) => {
  const names = trouble.missing?.value.split('/') ?? [];
  const isPlain = names.length > 1 && names.every((name) => /^[^.~]/.test(name));
  const line = isPlain && withPath(trouble, existing(trouble, names.toReversed().join('/')));
  return line ? fix(say('A path names the outer place first'), line) : undefined;
};
