/** `gsh auto`: has the mission's own script solve it. */
import { runHook } from '../missions/hooks.ts';
import { authorise, type Command, REFUSED, runningMission } from './command.ts';

export const auto: Command = function* (call) {
  const { engine } = call;
  const mission = yield* runningMission(call);
  if (!mission) return REFUSED;
  if (!engine.has(mission.id, 'auto.sh')) {
    yield* call.warn('noScript', { number: mission.number, file: 'auto.sh' });
    return REFUSED;
  }
  if (!(yield* authorise(call, 'AUTO'))) return REFUSED;
  if (engine.record(mission).status !== 'passed') engine.record(mission).solved = true;
  engine.note(mission.number, 'AUTO');
  yield* runHook(call, { mission: mission.id, name: 'auto.sh' });
  return 0;
};
