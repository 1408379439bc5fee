/** `sed-i EXPRESSION FILE`: edits a file in place, or leaves it untouched if sed fails. */
import { type Helper, misuse } from './helper.ts';

export const sedI: Helper = function* (program, args) {
  const path = args.at(-1);
  if (args.length < 2 || !path) return yield* misuse(program, 'sed-i EXPRESSION FILE');
  const { status, output } = yield* program.run(['/usr/bin/sed', ...args], { capture: true });
  if (status === 0) program.files.writeFile(path, output);
  return status;
};
