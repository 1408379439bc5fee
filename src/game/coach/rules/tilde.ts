import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import { existing, isToBeMade, withPath } from '../mending.ts';
import type { Rule } from '../scene.ts';

/** `cd "~/Harbour"`, `cd ~Harbour`, `cd -/Harbour`. */
export const tilde: Rule = (trouble) => {
  const { missing, command } = trouble;
  const dashed = command?.words.find(({ text }) => text.startsWith('-/') && existing(trouble, `~${text.slice(1)}`));
  if (command && dashed)
    return fix(say('Home is `~`, a wave, and not a dash'), command.with(dashed, `~${dashed.text.slice(1)}`));
  if (!missing?.value.startsWith('~') || /^~(\/|$)/.test(missing.text)) return undefined;
  const isQuoted = !missing.text.startsWith('~');
  const path = missing.value.replace(/^~(?=[^/])/, '~/');
  const line = withPath(trouble, existing(trouble, path) ?? (isToBeMade(trouble) ? path : undefined));
  return line
    ? fix(isQuoted ? say('`~` only means home outside quotes') : say('A `/` goes after `~`'), line)
    : undefined;
};
