/** `gsh resetstatic`: builds the whole world again, over what is there. */
import { land } from '../missions/landing.ts';
import { buildWorld } from '../missions/life-cycle.ts';
import type { Command } from './command.ts';

export const resetstatic: Command = function* (call) {
  if (call.inSubshell) {
    yield* call.warn('notInSubshell', { command: 'resetstatic' });
    return 0;
  }
  call.engine.world.unlock();
  yield* buildWorld(call);
  yield* land(call);
  call.engine.displaced = undefined;
  return 0;
};
