import { monotonicTime } from '../clock.ts';
import type { Scheduler } from './scheduler.ts';

const MINUTE = 60_000;
const PERIODS = [MINUTE, 5 * MINUTE, 15 * MINUTE];

/** The load over 1, 5 and 15 minutes. It is brought up to date when asked for, so it needs no timer. */
export class LoadAverage {
  private averages = PERIODS.map(() => 0);
  private last = { at: monotonicTime(), busyTime: 0 };

  constructor(private readonly scheduler: Scheduler) {}

  read(): readonly number[] {
    const now = { at: monotonicTime(), busyTime: this.scheduler.busyTime };
    const elapsed = now.at - this.last.at;
    if (elapsed <= 0) return this.averages;
    const load = Math.min(1, (now.busyTime - this.last.busyTime) / elapsed) * Math.max(1, this.scheduler.runnable);
    this.averages = PERIODS.map((period, i) => load + ((this.averages[i] ?? 0) - load) * Math.exp(-elapsed / period));
    this.last = now;
    return this.averages;
  }
}
