/**
 * Shares one thread between all processes and the host. Processes that have just woken go before those that used up
 * their slice, so typing stays smooth beside busy jobs; the two kinds get equal time when both want it.
 */
import { monotonicTime } from '../clock.ts';
import { afterHostTurn } from './host-turn.ts';
import { Timers } from './timers.ts';

const SLICE_MILLISECONDS = 4;
/** How long the host waits for its turn, a slice aside. */
const TURN_MILLISECONDS = 4;

export interface Runnable {
  cpuTime: number;
  /** Runs until it sleeps, ends, or finds that its slice is over. */
  run(): void;
}

export class Scheduler {
  readonly timers = new Timers();
  /** Time spent in processes since boot. */
  busyTime = 0;
  /** Undefined while the host has its turn. */
  current: Runnable | undefined;
  private readonly woken: Runnable[] = [];
  private readonly preempted: Runnable[] = [];
  /** Time given to woken processes since a preempted one last ran. */
  private wokenTime = 0;
  private sliceStart = 0;
  private turnRequested = false;
  private readonly requestTurn = afterHostTurn(() => this.takeTurn());

  get runnable(): number {
    return this.woken.length + this.preempted.length;
  }

  /** How long the current process has been running. */
  get sliceTime(): number {
    return monotonicTime() - this.sliceStart;
  }

  sliceIsOver(): boolean {
    return this.sliceTime >= SLICE_MILLISECONDS;
  }

  enqueue(runnable: Runnable, reason: 'woken' | 'preempted'): void {
    this[reason].push(runnable);
    if (this.turnRequested) return;
    this.turnRequested = true;
    this.requestTurn();
  }

  private takeTurn(): void {
    let now = monotonicTime();
    const end = now + TURN_MILLISECONDS;
    try {
      while (now < end) {
        this.timers.fireDue(now);
        const wokenFirst = this.woken.length > 0 && (this.wokenTime < SLICE_MILLISECONDS || !this.preempted.length);
        const runnable = (wokenFirst ? this.woken : this.preempted).shift();
        if (!runnable) break;
        this.sliceStart = now;
        this.current = runnable;
        runnable.run();
        this.current = undefined;
        now = monotonicTime();
        const used = now - this.sliceStart;
        runnable.cpuTime += used;
        this.busyTime += used;
        this.wokenTime = wokenFirst ? this.wokenTime + used : 0;
      }
    } finally {
      this.turnRequested = this.runnable > 0;
      if (this.turnRequested) this.requestTurn();
    }
  }
}
