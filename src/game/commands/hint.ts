/** `gsh hint`: shows the next hint; when there is none left, all of them again. */
import { announceHints, forTerminal, hintsOf } from '../missions/goal.ts';
import { bareText } from '../text/display.ts';
import { type Command, REFUSED } from './command.ts';

export const hint: Command = function* (call) {
  const { engine } = call;
  yield* call.agenda.catchUp(call);
  const mission = engine.current;
  const { shown, left } = hintsOf(engine, mission);
  if (!shown.length && !left) {
    yield* call.warn(engine.options.hints === false ? 'hintsOff' : 'noHints');
    return REFUSED;
  }
  if (left) {
    engine.record(mission).hintsShown = shown.length + 1;
    engine.note(mission.number, 'HINT');
    announceHints(engine, mission);
  }
  const total = shown.length + left;
  for (const [index, text] of hintsOf(engine, mission).shown.entries()) {
    if (left && index !== shown.length) continue;
    yield* call.tell('hintNumber', { number: index + 1, total }, 'cyan');
    yield* call.print(bareText(forTerminal(call, mission, text), call.display));
  }
  return 0;
};
