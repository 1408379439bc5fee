import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import type { SilentRule } from '../scene.ts';

/** `cd .`. */
export const stayedHere: SilentRule = ({ text }) =>
  /^cd\s+\.\/?$/.test(text) ? fix(say('`.` is where you are already. One up takes two dots'), 'cd ..') : undefined;
