/** `gsh check [ARGS]`: passes the mission and starts the next, or starts it again. */
import type { Mission } from '../state/engine.ts';
import { noteReason } from '../state/reasons.ts';
import { hintsOf } from '../missions/goal.ts';
import { laidAnewChores } from '../missions/laid-anew.ts';
import { moveTo, runCheck } from '../missions/life-cycle.ts';
import type { Call, Flow } from '../shell/call.ts';
import { treasureChore } from '../missions/treasure.ts';
import { numberAfter } from '../state/route.ts';
import { type Command, FAILED, runningMission } from './command.ts';

function* announce(call: Call, mission: Mission, passed: boolean, reason: string): Flow<void> {
  const { engine } = call;
  const { id, number } = mission;
  engine.emit({ type: 'checked', mission: id, passed, reason });
  yield* call.print('\n');
  if (passed) yield* call.tell('passed', { number }, 'green');
  else if (engine.record(mission).status === 'passed') yield* call.tell('failedReplay', { number }, 'yellow');
  else yield* call.tell('failed', { number }, 'red');
  if (!passed && hintsOf(engine, mission).offered) yield* call.tell('hintOffer', {}, 'cyan');
  yield* call.print('\n');
}

export const check: Command = function* (call, args) {
  const { engine } = call;
  const mission = yield* runningMission(call);
  if (!mission) return FAILED;
  const { passed, reason } = yield* runCheck(call, mission, args);
  const { number } = mission;
  const announcement = announce(call, mission, passed, reason);
  if (!passed) {
    engine.record(mission).failedChecks++;
    noteReason(engine, mission, reason);
    const chores = laidAnewChores();
    yield* moveTo(call, { number, logged: 'CHECK_OOPS', cleaning: 'check_false', ...chores, announce: announcement });
    return FAILED;
  }
  const isReplay = engine.record(mission).status === 'passed';
  engine.record(mission).status = 'passed';
  engine.progress.unrewarded = mission.id;
  const first = treasureChore(mission);
  yield* moveTo(call, {
    number: isReplay ? number + 1 : numberAfter(engine, mission),
    logged: 'CHECK_OK',
    cleaning: 'check_true',
    first,
    announce: announcement,
  });
  return 0;
};
