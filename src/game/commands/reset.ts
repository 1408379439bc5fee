/** `gsh reset [N]`: starts a mission again, and opens whatever the player has locked. */
import { keepWritingChore } from '../missions/keep-writing.ts';
import { moveTo } from '../missions/life-cycle.ts';
import { chooseMission, type Command, REFUSED } from './command.ts';

export const reset: Command = function* (call, [word]) {
  const { engine } = call;
  if (call.inSubshell && !engine.shell.hasPrompts) {
    yield* call.warn('notInSubshell', { command: 'reset' });
    return 0;
  }
  yield* call.agenda.catchUp(call);
  const mission = word === undefined ? engine.current : yield* chooseMission(call, word, 'RESET');
  if (!mission) return REFUSED;
  engine.world.unlock();
  const { number } = mission;
  const announce =
    mission === engine.current && !engine.options.quiet ? call.tell('restarted', { number }, 'cyan') : undefined;
  const last = keepWritingChore(call);
  engine.emit({ type: 'reset' });
  yield* moveTo(call, { number, logged: 'RESET', cleaning: 'reset', announce, last });
  return 0;
};
