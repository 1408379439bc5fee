/** Has the player's shell source a mission's scripts, and names the script when one goes wrong. */
import { monotonicTime } from '../../kernel/clock.ts';
import type { Process } from '../../kernel/process/process.ts';
import { domainOf } from '../../packs/translations.ts';
import type { Engine } from '../state/engine.ts';
import { missionPath } from '../state/layout.ts';
import type { Call, Flow, Hook } from '../shell/call.ts';
import { watchEnvironment } from '../shell/environment-changes.ts';
import { assignments, quote } from '../text/quote.ts';
import { joinLines } from '../text/display.ts';

/** What `.` returns for a file that it cannot parse. */
const MISUSE = 2;
/** In a mission that asks for it, these run without the player's aliases. */
const SHIELDED = ['init.sh', 'check.sh', 'clean.sh'];

export type Fault = 'hookSyntax' | 'hookExited' | 'hookInterrupted' | 'hookKilled' | 'hookEndless';

interface SourceOptions {
  readonly args?: readonly string[];
  readonly variables?: Readonly<Record<string, string>>;
  /** Puts the command that sources the script within a larger one. */
  readonly wrap?: (command: string) => string;
}

export function hookPath({ mission, name }: Hook): string {
  return `${mission}/${name}`;
}

/** Tells the shell, and what it starts from now on, from the player's own jobs, which go on meanwhile. */
export function scriptProcesses({ shellPid }: Call): (process: Process) => boolean {
  const began = monotonicTime();
  const isScripts = (process: Process | undefined): boolean =>
    process !== undefined && (process.pid === shellPid || (process.startedAt >= began && isScripts(process.parent)));
  return isScripts;
}

/** Announces the fault, and returns it in words. */
export function reportFault(engine: Engine, hook: Hook, fault: Fault): string {
  const message = engine.say(fault, { mission: hook.mission, file: hook.name });
  engine.emit({ type: 'fault', mission: hook.mission, file: hookPath(hook), message });
  return message;
}

function* source(call: Call, hook: Hook, { args = [], variables, wrap = String }: SourceOptions): Flow<number> {
  const mission = call.engine.missions.find(({ id }) => id === hook.mission);
  const isShielded = mission?.aliases === false && SHIELDED.includes(hook.name);
  const context = assignments({ MISSION_NB: mission?.number ?? '', DOMAIN: domainOf(hook.mission), ...variables });
  const words = [missionPath(hookPath(hook)), ...args].map(quote).join(' ');
  call.hook = hook;
  const status = yield* call.shell(wrap(`${context} ${isShielded ? '__gsh_without_aliases ' : ''}mission_source ${words}`));
  call.hook = undefined;
  return status;
}

/** Returns the script's status: 0 if the mission has no such script. */
export function* runHook(call: Call, hook: Hook, options: SourceOptions = {}): Flow<number> {
  const { engine } = call;
  if (!engine.has(hook.mission, hook.name)) return 0;
  if (engine.shunned.has(hookPath(hook))) return 1;
  const work = source(call, hook, options);
  const { result: status, changes } =
    engine.options.verbose && !options.wrap
      ? yield* watchEnvironment(call, work)
      : { result: yield* work, changes: [] };
  if (changes.length) {
    yield* call.warn('environmentChanged', { file: hookPath(hook) });
    yield* call.program.printError(joinLines(changes.map((change) => `  ${change}`)));
  }
  const parse = `/bin/bash -O extglob -n ${quote(missionPath(hookPath(hook)))} 2>/dev/null`;
  if (status === MISUSE && (yield* call.shell(parse))) {
    yield* call.program.printError(`${reportFault(engine, hook, 'hookSyntax')}\n`);
  }
  return status;
}

/** For scripts that print a text. */
export function captureHook(call: Call, hook: Hook, inSubshell = false): Flow<{ status: number; output: string }> {
  return call.capture((redirection) =>
    runHook(call, hook, { wrap: (command) => `${inSubshell ? `(${command})` : command} ${redirection}` }),
  );
}
