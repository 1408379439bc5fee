import { say } from '../../../base/words.ts';
import { code, fix } from '../advice.ts';
import { directoryIn, renamed } from '../mending.ts';
import type { Rule } from '../scene.ts';

/** `cp Harbour Copy`, `grep hello Harbour`. */
export const needsRecursion: Rule = (trouble) => {
  const { program, message } = trouble;
  const isRefused =
    program === 'cp' ? message.includes('-r not specified') : program === 'grep' && message.includes('Is a directory');
  const name = isRefused ? directoryIn(trouble) : undefined;
  const line = name && renamed(trouble, `${program} -r`);
  return name && line
    ? fix(say('{name} is a directory, and `-r` takes in all that it holds', { name: code(name) }), line)
    : undefined;
};
