/** `gsh assert check true|false [ARGS]` and `gsh assert EXPRESSION`: one test, for a `test.sh`. */
import type { Engine } from '../state/engine.ts';
import { Place } from '../state/layout.ts';
import { cleanChore, runCheck, startChore } from '../missions/life-cycle.ts';
import type { Call, Flow } from '../shell/call.ts';
import { quote } from '../text/quote.ts';
import { type Command, REFUSED, runningMission } from './command.ts';

export const Counter = { ALL: `${Place.TMP}/nb_tests`, FAILED: `${Place.TMP}/nb_failed_tests` } as const;

export function readCounter({ world }: Engine, counter: string): number {
  return Number(world.read(counter)) || 0;
}

export function writeCounter({ world }: Engine, counter: string, value: number): void {
  world.write(counter, `${value}\n`);
}

export function* count(call: Call, holds: boolean, args: readonly string[]): Flow<void> {
  const { engine } = call;
  const number = readCounter(engine, Counter.ALL) + 1;
  writeCounter(engine, Counter.ALL, number);
  if (holds) return;
  writeCounter(engine, Counter.FAILED, readCounter(engine, Counter.FAILED) + 1);
  yield* call.warn('assertionFailed', { number, assertion: args.join(' ') });
}

export const assert: Command = function* (call, args) {
  const [subject, expected = '', ...checkArgs] = args;
  if (subject === undefined || (subject === 'check' && !['true', 'false'].includes(expected))) {
    yield* count(call, false, args);
    yield* call.warn('usage', { usage: 'gsh assert check true|false [ARGS]; gsh assert EXPRESSION' });
    return REFUSED;
  }
  if (subject !== 'check') {
    yield* count(call, (yield* call.shell(`eval ${quote(args.join(' '))}`)) === 0, args);
    return 0;
  }
  const mission = yield* runningMission(call);
  const result = mission && (yield* runCheck(call, mission, checkArgs));
  yield* count(call, String(result?.passed) === expected, args);
  if (!mission) return REFUSED;
  // The test's next line needs the mission at once, even after an assertion in a pipeline.
  call.agenda.add(cleanChore('assert'), startChore(mission.number, 'silent'));
  yield* call.agenda.perform(call);
  return 0;
};
