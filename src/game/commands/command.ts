/** What the subcommands of `gsh` have in common. */
import { STDOUT } from '../../kernel/process/descriptors.ts';
import { isAdmin } from '../state/admin.ts';
import type { Mission } from '../state/engine.ts';
import { Place } from '../state/layout.ts';
import type { Guarded } from '../state/log.ts';
import type { Call, Flow } from '../shell/call.ts';
import { reachableMissions } from '../state/route.ts';

export type Command = (call: Call, args: readonly string[]) => Flow<number>;

/** The status of a failed check or test: the one that `--abort` acts on. */
export const FAILED = 255;
export const REFUSED = 1;
export const MISUSED = 2;

export function* authorise(call: Call, action: Guarded): Flow<boolean> {
  const { engine } = call;
  if (yield* isAdmin(engine, call.program)) return true;
  engine.note(engine.current.number, `${action}:AUTH_FAILURE`);
  yield* call.warn('passwordNeeded');
  return false;
}

/** The mission of that number, if the player has got that far or knows the password. */
export function* chooseMission(call: Call, word: string, action: Guarded): Flow<Mission | undefined> {
  const { engine } = call;
  const mission = /^\d+$/.test(word) ? engine.missions[Number(word) - 1] : undefined;
  if (mission) return reachableMissions(engine).has(mission) || (yield* authorise(call, action)) ? mission : undefined;
  yield* call.warn('noSuchMission', { number: word, total: engine.missions.length });
  return undefined;
}

export function* runningMission(call: Call): Flow<Mission | undefined> {
  const { engine } = call;
  yield* call.agenda.catchUp(call);
  if (!engine.running) yield* call.warn('notRunning');
  return engine.running?.mission;
}

/** The pager is a job of the shell's, so that Ctrl-C and Ctrl-Z work on it. */
export function* page(call: Call, text: string): Flow<void> {
  const pages = call.engine.options.paging !== false && call.program.isTerminal(STDOUT);
  const rows = pages ? call.program.windowSize()?.rows : undefined;
  if (!rows || text.split('\n').length <= rows) yield* call.print(text);
  else yield* call.withFile(text, (path) => call.shell(`${Place.SCRIPTS}/pager ${path}`));
}
