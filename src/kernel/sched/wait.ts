/**
 * How a call blocks. It returns a `Wait` in place of its result; the process sleeps until one of the queues is woken,
 * the deadline passes or a signal comes, and the call is then tried again. Being tried too early is harmless.
 */
import { ERESTARTSYS } from '../abi/errno.ts';

export type Outcome = number | Wait;

export interface Wait {
  readonly queues: readonly WaitQueue[];
  /** On the monotonic clock. */
  readonly deadline: number;
  retry(): Outcome;
  /** The call's result when a signal handler must run first. Without this, handlers wait for the call to end. */
  readonly interrupted?: () => number;
}

export interface Sleeper {
  wake(): void;
}

export class WaitQueue {
  readonly sleepers = new Set<Sleeper>();

  /** Each sleeper leaves all its queues as it wakes. */
  wakeAll(): void {
    if (this.sleepers.size) for (const sleeper of this.sleepers) sleeper.wake();
  }
}

const restart = (): number => -ERESTARTSYS;

export function waitOn(
  queues: readonly WaitQueue[],
  retry: () => Outcome,
  deadline = Infinity,
  interrupted = restart,
): Wait {
  return { queues, deadline, retry, interrupted };
}

/** For `fork`, `exec` and `exit`: does the work once the program is suspended, without sleeping. */
export function onceSuspended(work: () => Outcome): Wait {
  return { queues: [], deadline: 0, retry: work };
}

/** Continues with the result of an outcome, now or when it comes. */
export function andThen(outcome: Outcome, next: (result: number) => Outcome): Outcome {
  return typeof outcome === 'number' ? next(outcome) : { ...outcome, retry: () => andThen(outcome.retry(), next) };
}
