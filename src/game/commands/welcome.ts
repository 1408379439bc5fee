/** `gsh welcome`: the first words of a new game. */
import { greet } from '../missions/start-up.ts';
import type { Command } from './command.ts';

export const welcome: Command = function* (call) {
  yield* greet(call);
  return 0;
};
