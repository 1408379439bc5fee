/** A mission's goal and hints, as text for the terminal and as events for the page. */
import { STDOUT } from '../../kernel/process/descriptors.ts';
import { readDetails } from '../../packs/metadata.ts';
import type { Engine, Mission } from '../state/engine.ts';
import { withoutMarks } from '../text/code-marks.ts';
import { captureHook } from './hooks.ts';
import type { Call, Flow } from '../shell/call.ts';

const FAILURES_BEFORE_OFFER = 2;

/** `goal.sh` runs in a subshell: it also runs unasked, for the page, and must then leave the player's shell alone. */
export function* readGoal(call: Call, mission: Mission): Flow<string> {
  const { engine } = call;
  const text = engine.has(mission.id, 'goal.sh')
    ? (yield* captureHook(call, { mission: mission.id, name: 'goal.sh' }, true)).output
    : (engine.text(mission, 'goal') ?? engine.say('noGoal'));
  if (mission === engine.current) engine.emit({ type: 'goal', mission: mission.id, text });
  return text;
}

/** A text of the mission's, as the terminal is to show it. */
export function forTerminal({ program }: Call, { chapter }: Mission, text: string): string {
  return chapter.markup ? withoutMarks(text, Boolean(program.env.GSH_COLOR) && program.isTerminal(STDOUT)) : text;
}

export function hintsOf(engine: Engine, mission: Mission): { shown: string[]; left: number; offered: boolean } {
  const hints = engine.options.hints === false ? [] : readDetails(engine.pack, mission.id, engine.progress.languages).hints;
  const { hintsShown, failedChecks } = engine.record(mission);
  const shown = hints.slice(0, hintsShown);
  const left = hints.length - shown.length;
  return { shown, left, offered: left > 0 && failedChecks >= FAILURES_BEFORE_OFFER };
}

export function announceHints(engine: Engine, mission: Mission): void {
  engine.emit({ type: 'hints', mission: mission.id, ...hintsOf(engine, mission) });
}
