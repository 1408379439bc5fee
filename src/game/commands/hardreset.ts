/** `gsh hardreset`: starts the mission again in a fresh shell. */
import { gameEnvironment } from '../state/environment.ts';
import { cleanChore } from '../missions/life-cycle.ts';
import { assignments } from '../text/quote.ts';
import { type Command, REFUSED } from './command.ts';

export const hardreset: Command = function* (call) {
  const { engine } = call;
  if (call.inSubshell) {
    yield* call.warn('notInSubshell', { command: 'hardreset' });
    return REFUSED;
  }
  yield* call.agenda.catchUp(call);
  engine.emit({ type: 'reset' });
  yield* cleanChore('hardreset')(call);
  engine.world.unlock();
  engine.safeStart = false;
  engine.setStarting(true);
  engine.note(engine.current.number, 'HARD_RESET');
  // A new shell would lose the rest of a script, so that one only goes through its start again.
  if (!engine.shell.interactive) return yield* call.shell('__gsh_started=; __gsh_prompt');
  const environment = assignments(gameEnvironment(engine, true));
  return yield* call.shell(`builtin history -a; builtin exec /usr/bin/env -i ${environment} bash`);
};
