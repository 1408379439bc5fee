/**
 * What the shell has yet to do to get from one mission to the next, or to start. A chore leaves the agenda as it
 * begins, so Ctrl-C abandons only that one: the others follow at the next prompt.
 */
import type { Call, Flow } from './call.ts';

export type Chore = (call: Call) => Flow<unknown>;

export class Agenda {
  private chores: Chore[] = [];
  private workers = 0;

  replace(chores: Chore[]): void {
    this.chores = chores;
  }

  add(...chores: Chore[]): void {
    this.chores.push(...chores);
  }

  *perform(call: Call): Flow<void> {
    this.workers++;
    try {
      for (let chore; (chore = this.chores.shift());) yield* chore(call);
    } finally {
      this.workers--;
    }
  }

  /**
   * What scripts do to a subshell, as in `echo 42 | gsh check`, is lost with it. So a subshell leaves its chores to
   * the player's shell, if that is sure to come back.
   */
  *performOrLeave(call: Call): Flow<void> {
    if (!call.inSubshell || !call.engine.shell.hasPrompts) yield* this.perform(call);
  }

  /** Does what was left for later, unless the caller is one of the chores' own scripts. */
  *catchUp(call: Call): Flow<void> {
    if (!this.workers) yield* this.perform(call);
  }
}
