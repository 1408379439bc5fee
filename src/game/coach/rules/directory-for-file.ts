import { say } from '../../../base/words.ts';
import { code, explain, spell } from '../advice.ts';
import { directoryIn } from '../mending.ts';
import type { Rule } from '../scene.ts';

/** `cat Harbour`. */
export const directoryForFile: Rule = (trouble) => {
  const name = /is a directory/i.test(trouble.message) && !trouble.command?.isTested ? directoryIn(trouble) : undefined;
  if (!name) return undefined;
  return explain(
    say('{name} is a directory, and not a file.', { name: code(name) }),
    say('{list} looks inside it, and {enter} goes in.', {
      list: code(`ls ${spell(name)}`),
      enter: code(`cd ${spell(name)}`),
    }),
  );
};
