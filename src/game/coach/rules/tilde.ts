import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import { existing, isToBeMade, withPath } from '../mending.ts';
import type { Rule } from '../scene.ts';

/** `cd "~/Harbour"`, `cd ~Harbour`. */
export const tilde: Rule = (trouble) => {
  const { missing } = trouble;
  if (!missing?.value.startsWith('~') || /^~(\/|$)/.test(missing.text)) return undefined;
  const isQuoted = !missing.text.startsWith('~');
  const path = missing.value.replace(/^~(?=[^/])/, '~/');
  const line = withPath(trouble, existing(trouble, path) ?? (isToBeMade(trouble) ? path : undefined));
  return line
    ? fix(isQuoted ? say('`~` only means home outside quotes') : say('A `/` goes after `~`'), line)
    : undefined;
};
