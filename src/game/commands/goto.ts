/** `gsh goto N`: leaves this mission for another. */
import { moveTo, setStatus } from '../missions/life-cycle.ts';
import { missionsJumped } from '../state/route.ts';
import { chooseMission, type Command, REFUSED } from './command.ts';

export const goto: Command = function* (call, [word]) {
  const { engine } = call;
  if (word === undefined) {
    yield* call.warn('usage', { usage: 'gsh goto N' });
    return REFUSED;
  }
  yield* call.agenda.catchUp(call);
  const target = yield* chooseMission(call, word, 'GOTO');
  if (!target) return REFUSED;
  for (const mission of missionsJumped(engine, target)) {
    if (engine.record(mission).status !== 'cancelled') setStatus(engine, mission, 'skipped');
  }
  yield* moveTo(call, { number: target.number, logged: 'GOTO', cleaning: 'goto' });
  return 0;
};
