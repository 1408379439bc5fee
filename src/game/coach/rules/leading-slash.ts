import { say } from '../../../base/words.ts';
import { parentPath } from '../../../packs/pack.ts';
import { fix } from '../advice.ts';
import { existing, isToBeMade, withPath } from '../mending.ts';
import type { Rule } from '../scene.ts';

/** `cd /Harbour`, and `cat etc/passwd`. */
export const leadingSlash: Rule = (trouble) => {
  const path = trouble.missing?.value ?? '';
  const top = path.split('/').find(Boolean) ?? '';
  const isAtTop = trouble.room.has(`/${top}`);
  if (!path.startsWith('/')) {
    const line = isAtTop && !trouble.room.has(top) && trouble.room.has(`/${path}`) && withPath(trouble, `/${path}`);
    return line ? fix(say('A path from the top of the machine begins with `/`'), line) : undefined;
  }
  const exists = (way: string): boolean =>
    existing(trouble, isToBeMade(trouble) ? parentPath(way) || '.' : way) !== undefined;
  const way = isAtTop ? undefined : [path.slice(1), `~${path}`].find(exists);
  const line = way && withPath(trouble, existing(trouble, way) ?? way);
  return line ? fix(say('A `/` at the start means the top of the whole machine'), line) : undefined;
};
