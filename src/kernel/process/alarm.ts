import { Cause } from '../abi/signals.ts';
import { monotonicTime } from '../clock.ts';
import type { Timer } from '../sched/timers.ts';
import type { Process } from './process.ts';

/** The key, among a process's alarms, of the one that `alarm` and `setitimer` set. Only it survives `exec`. */
export const INTERVAL_TIMER = -1;
const SHORTEST_INTERVAL = 1;

export interface AlarmSetting {
  /** Milliseconds until the signal; 0 when it is off. */
  readonly remaining: number;
  /** Milliseconds between the signals that follow; 0 for only one. */
  readonly interval: number;
}

/** A timer that sends a signal to its process. */
export class Alarm {
  private timer: Timer | undefined;
  private interval = 0;

  constructor(
    private readonly process: Process,
    /** 0 sends nothing. */
    private readonly signal: number,
    private readonly cause: number = Cause.KERNEL,
  ) {}

  get setting(): AlarmSetting {
    return {
      remaining: this.timer ? Math.max(0.001, this.timer.deadline - monotonicTime()) : 0,
      interval: this.interval,
    };
  }

  set({ remaining, interval }: AlarmSetting): void {
    this.cancel();
    this.interval = interval;
    if (!remaining) return;
    this.timer = this.process.kernel.scheduler.timers.add(monotonicTime() + remaining, () => {
      this.set({ remaining: interval && Math.max(interval, SHORTEST_INTERVAL), interval });
      if (this.signal) this.process.signal(this.signal, { cause: this.cause });
    });
  }

  cancel(): void {
    if (this.timer) this.process.kernel.scheduler.timers.cancel(this.timer);
    this.timer = undefined;
  }
}
