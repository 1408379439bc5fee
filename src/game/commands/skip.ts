/** `gsh skip`: goes on to the next mission without passing this one. */
import { moveTo, setStatus } from '../missions/life-cycle.ts';
import { authorise, type Command } from './command.ts';

export const skip: Command = function* (call) {
  const { engine } = call;
  yield* call.agenda.catchUp(call);
  const mission = engine.current;
  if (!engine.canSkip(mission) && !engine.options.postponing && !(yield* authorise(call, 'SKIP'))) return 0;
  const { number } = mission;
  if (engine.running) setStatus(engine, mission, 'skipped');
  const announce = engine.record(mission).status === 'passed' ? undefined : call.tell('skipped', { number }, 'yellow');
  yield* moveTo(call, { number: number + 1, logged: 'SKIP', cleaning: 'skip', announce });
  return 0;
};
