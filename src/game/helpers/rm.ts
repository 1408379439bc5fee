/** `rm [--system] ARGS`: the real `rm`, unless something that it would remove lies outside the game. */
import type { Files } from '../../kernel/fs/files.ts';
import { isWithin, Place } from '../state/layout.ts';
import type { Helper } from './helper.ts';
import { physicalParent } from './readlink-f.ts';

/** What does not exist is left to `rm`, which has the right words for it. A link is judged by where it is. */
function isOutside(files: Files, path: string): boolean {
  const type = files.lstat(path)?.type;
  if (!type) return false;
  const place = type === 'directory' ? files.realpath(path) : physicalParent(files, path);
  return place !== undefined && !isWithin(Place.ROOT, place);
}

export const rm: Helper = function* (program, args, engine) {
  const isUnguarded = args[0] === '--system';
  const optionsEnd = args.includes('--') ? args.indexOf('--') : Infinity;
  const operands = args.filter((arg, index) => index > optionsEnd || !/^-./.test(arg));
  const path = isUnguarded ? undefined : operands.find((operand) => isOutside(program.files, operand));
  if (path === undefined) return yield* program.exec('/usr/bin/rm', ['rm', ...args.slice(isUnguarded ? 1 : 0)]);
  yield* program.printError(`${engine.say('outsideGame', { path })}\n`);
  return 1;
};
