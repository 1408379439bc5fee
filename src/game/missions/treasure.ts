/** The reward of a mission: a message, and a script that every later shell sources. */
import type { Mission } from '../state/engine.ts';
import { writtenMessage } from '../state/treasure-message.ts';
import { fetchChapter } from './arrival.ts';
import { forTerminal } from './goal.ts';
import { captureHook, runHook } from './hooks.ts';
import type { Chore } from '../shell/agenda.ts';
import { treasureText } from '../text/display.ts';

export function treasureChore(mission: Mission): Chore {
  return function* (call) {
    const { engine } = call;
    const { id } = mission;
    if (!(yield* fetchChapter(call, mission))) return;
    engine.progress.unrewarded = undefined;
    const { status, output } = engine.has(id, 'treasure-msg.sh')
      ? yield* captureHook(call, { mission: id, name: 'treasure-msg.sh' })
      : { status: 0, output: writtenMessage(engine, mission) };
    const message = output.trimEnd();
    const hasScript = engine.has(id, 'treasure.sh');
    if (status !== 0) {
      if (message) yield* call.print(`${message}\n`);
      return;
    }
    if (!message && !hasScript) return;
    const treasure = { mission: id, message };
    engine.progress.treasures = [...engine.progress.treasures.filter((other) => other.mission !== id), treasure];
    engine.store();
    engine.emit({ type: 'treasure', ...treasure });
    if (message) yield* call.print(`\n${treasureText(forTerminal(call, mission, message), call.display)}\n`);
    yield* runHook(call, { mission: id, name: 'treasure.sh', stage: 'shell' });
    if (hasScript && call.inSubshell) yield* call.warn('treasureInSubshell');
  };
}
