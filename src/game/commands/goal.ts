/** `gsh goal [N]`: shows what a mission asks for. */
import { fetchChapter } from '../missions/arrival.ts';
import { forTerminal, readGoal } from '../missions/goal.ts';
import { bareText, framedText } from '../text/display.ts';
import { SCROLLS } from '../text/frames.ts';
import { chooseMission, type Command, page, REFUSED } from './command.ts';

export const goal: Command = function* (call, [number]) {
  const { engine } = call;
  yield* call.agenda.catchUp(call);
  const mission = number === undefined ? engine.current : yield* chooseMission(call, number, 'GOAL');
  if (!mission || !(yield* fetchChapter(call, mission))) return REFUSED;
  const text = forTerminal(call, mission, yield* readGoal(call, mission));
  const style = SCROLLS[mission.number % SCROLLS.length] ?? 'Plain';
  yield* page(call, framedText(text, style, call.display) + bareText(engine.text(mission, 'skip') ?? '', call.display));
  return 0;
};
