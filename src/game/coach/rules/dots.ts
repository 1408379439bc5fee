import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import { existing, withPath } from '../mending.ts';
import type { Rule } from '../scene.ts';

/** `cd ...`, `cd ..Beach`, `cd . .`. */
export const dots: Rule = (trouble) => {
  const { command, missing, args, program } = trouble;
  const [, dots = '', rest = ''] = /^(\.{2,})\/?(.*)$/.exec(missing?.value ?? '') ?? [];
  const path = [...Array.from(dots.slice(1), () => '..'), rest].filter(Boolean).join('/');
  const isSplit = program === 'cd' && args.join(' ') === '. .';
  const line = isSplit ? 'cd ..' : dots && path !== missing?.value && withPath(trouble, existing(trouble, path));
  return command && line ? fix(say('`.` is here, `..` is one up, and `../..` is two'), line) : undefined;
};
