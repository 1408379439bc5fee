/** What the glue asks of the orchestrator, `gsh` itself aside. */
import { commandNames, runCommand } from '../index.ts';
import { farewell } from '../exit.ts';
import { reportFault } from '../../missions/hooks.ts';
import { Place } from '../../state/layout.ts';
import { setStatus } from '../../missions/life-cycle.ts';
import { askPassport, startUpChores } from '../../missions/start-up.ts';
import { joinLines } from '../../text/display.ts';
import type { Call, Flow } from '../../shell/call.ts';
import { TRAPS } from '../../shell/glue.ts';
import type { Prompter } from '../../shell/prompter.ts';
import { quote } from '../../text/quote.ts';
import type { Request, Switchboard } from './switchboard.ts';

const STATUS_ON_SIGNAL = { TERM: 15, HUP: 2 };

/** A shell that is back at its prompt with a call still open has had Ctrl-C. */
function* recover(call: Call, switchboard: Switchboard): Flow<void> {
  const { engine } = call;
  const hook = switchboard.hookOf(call.shellPid);
  switchboard.abandon(call.shellPid, call);
  engine.overheard.end();
  if (!call.inSubshell) engine.shell.leaving = false;
  if (!hook) return;
  yield* call.shell(`PATH=\${PATH/${quote(`:${Place.SBIN}`)}}`);
  const message = reportFault(engine, hook, 'hookInterrupted');
  yield* call.program.printError(`${message}\n`);
  if (hook.stage !== 'mission') return;
  setStatus(engine, engine.current, 'cancelled', message);
  engine.announceJourney();
  yield* call.warn('notRunning');
}

export function shellRequests(prompter: Prompter, switchboard: () => Switchboard): Map<string, Request> {
  return new Map<string, Request>([
    ['gsh', runCommand],
    ['swap', (call, args) => prompter.swap(call, args)],
    [
      'prompt',
      function* (call, [started, status]) {
        const { engine } = call;
        prompter.leave();
        call.observer.end(Number(status));
        yield* recover(call, switchboard());
        if (!started && !call.inSubshell) {
          engine.shell.started = true;
          engine.setStarting(true);
          engine.repair();
          call.agenda.replace(startUpChores(engine));
          yield* call.shell(`__gsh_started=1; ${TRAPS}`);
        }
        yield* call.agenda.catchUp(call);
        // Ctrl-C and Ctrl-D only put the question off.
        if (started) yield* askPassport(call);
        if (!call.inSubshell) engine.progress.cwd = call.program.cwd;
        if (!call.inSubshell) engine.setStarting(false);
        engine.repair();
        call.observer.begin(call.shellPid);
        prompter.expect(call.shellPid);
        return 0;
      },
    ],
    [
      'busy',
      function* (call) {
        call.observer.noteRunning();
        prompter.leave();
        return 0;
      },
    ],
    [
      'more',
      function* (call) {
        call.observer.noteUnfinished();
        prompter.leave();
        return 0;
      },
    ],
    [
      'complete',
      function* (call, [prefix = '', ...custom]) {
        const names = [...commandNames(), ...custom.map((name) => name.replace(/^_gsh_/, ''))];
        yield* call.print(joinLines(names.filter((name) => name.startsWith(prefix))));
        return 0;
      },
    ],
    [
      'leave',
      function* (call, [cause]) {
        const isSignal = cause === 'TERM' || cause === 'HUP';
        // An `exit` in a mission's script is no wish of the player's: the shell is started again.
        if (call.inSubshell || (!isSignal && switchboard().hookOf(call.shellPid))) return 0;
        yield* farewell(call, isSignal ? cause : 'EXIT');
        return isSignal ? yield* call.shell(`builtin exit ${STATUS_ON_SIGNAL[cause]}`) : 0;
      },
    ],
  ]);
}
