/** `gsh test`: runs the mission's `test.sh`, and counts its assertions. */
import { runHook } from '../missions/hooks.ts';
import { Counter, readCounter, writeCounter } from './assert.ts';
import { type Command, FAILED, MISUSED, REFUSED, runningMission } from './command.ts';

export const test: Command = function* (call) {
  const { engine } = call;
  if (engine.mode !== 'debug') {
    yield* call.warn('debugOnly', { command: 'test' });
    return REFUSED;
  }
  const mission = yield* runningMission(call);
  if (!mission) return FAILED;
  if (!engine.has(mission.id, 'test.sh')) {
    yield* call.warn('noScript', { number: mission.number, file: 'test.sh' });
    return MISUSED;
  }
  for (const counter of Object.values(Counter)) writeCounter(engine, counter, 0);
  engine.isTesting = true;
  try {
    yield* runHook(call, { mission: mission.id, name: 'test.sh' });
  } finally {
    engine.isTesting = false;
  }
  const [total, failed] = [readCounter(engine, Counter.ALL), readCounter(engine, Counter.FAILED)];
  yield* call.tell('testTotals', { number: mission.number, total, failed }, failed ? 'red' : 'green');
  return failed ? FAILED : 0;
};
