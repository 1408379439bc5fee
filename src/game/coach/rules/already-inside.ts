import { say } from '../../../base/words.ts';
import { code, fix, pointOut } from '../advice.ts';
import { existing, isToBeMade, sameButCase, withPath } from '../mending.ts';
import type { Rule } from '../scene.ts';

/** `cd Harbour`, in it or below it. */
export const alreadyInside: Rule = (trouble) => {
  const { missing, room, program } = trouble;
  const [first = '', ...rest] = missing?.value.replace(/\/$/, '').split('/') ?? [];
  const names = room.directory.path().split('/');
  const at = first && !room.has(first) ? names.findLastIndex((name) => sameButCase(first, name)) : -1;
  if (at < 0) return undefined;
  const name = code(names[at] ?? '');
  const way = room.wayTo([...names.slice(0, at + 1), ...rest].join('/'));
  if (way === '.' && program === 'cd')
    return pointOut(say('You are already in {name}, as `pwd` shows.', { name }), say('`ls` shows the names here.'));
  const line = withPath(trouble, existing(trouble, way) ?? (isToBeMade(trouble) ? way : undefined));
  return line ? fix(say('You are inside {name}, and a path starts from where you are', { name }), line) : undefined;
};
