/** A process group is a job; a session is the jobs of one terminal. */
import { Signal } from '../abi/signals.ts';
import type { Terminal } from '../tty/terminal.ts';
import type { Process } from './process.ts';

export interface Session {
  readonly id: number;
  terminal?: Terminal | undefined;
}

export class ProcessGroup {
  readonly members = new Set<Process>();
  refusedForks = 0;

  constructor(
    readonly id: number,
    readonly session: Session,
  ) {}

  signal(signal: number): void {
    for (const member of this.members) member.signal(signal);
  }

  /** No shell is left that could continue this job if it stopped. */
  isOrphaned(): boolean {
    for (const { parent, state } of this.members) {
      if (state !== 'zombie' && parent && parent.group !== this && parent.session === this.session) return false;
    }
    return true;
  }

  /** A stopped job that has just lost its shell would otherwise stay stopped for ever. */
  hangUpIfStranded(): void {
    if (!this.isOrphaned() || ![...this.members].some((member) => member.state === 'stopped')) return;
    this.signal(Signal.HUP);
    this.signal(Signal.CONT);
  }
}
