/** `gsh exit [--force]`: cleans the mission up, saves and leaves. */
import { isYes } from '../../base/words.ts';
import { STDIN } from '../../kernel/process/descriptors.ts';
import { cleanChore } from '../missions/life-cycle.ts';
import type { Call, Flow } from '../shell/call.ts';
import { type Command, REFUSED } from './command.ts';

/** Whatever ends the shell comes through here, once. */
export function* farewell(call: Call, cause: 'EXIT' | 'TERM' | 'HUP'): Flow<void> {
  const { engine } = call;
  if (engine.shell.leaving) return;
  engine.shell.leaving = true;
  const { number } = engine.current;
  yield* cleanChore('exit')(call);
  engine.world.protect(false);
  engine.progress.cwd = call.program.cwd;
  yield* engine.commit(call.program, number, cause);
}

export function* leave(call: Call, status: number): Flow<number> {
  if (!call.inSubshell) yield* farewell(call, 'EXIT');
  return yield* call.shell(`builtin disown -a 2>/dev/null; builtin exit ${status}`);
}

export const exit: Command = function* (call, args) {
  const { engine, program } = call;
  if (call.inSubshell && engine.shell.hasPrompts) {
    call.agenda.add(function* (later) {
      if (!later.inSubshell) yield* exit(later, args);
    });
    return 0;
  }
  const hasStoppedJobs = engine.kernel.processes().some(({ state }) => state === 'stopped');
  if (hasStoppedJobs && engine.shell.interactive && !args.includes('--force')) {
    yield* program.printError(`${engine.say('stoppedJobs')} `);
    if (!isYes(yield* program.readLine(STDIN), engine.progress.languages)) return REFUSED;
  }
  return yield* leave(call, 0);
};
