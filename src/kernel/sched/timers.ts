/** All the kernel's deadlines, behind a single host timer. With none pending, nothing runs. */
import { monotonicTime } from '../clock.ts';

/** `setTimeout` fires at once when given more than this. */
const LONGEST_DELAY = 2 ** 31 - 1;

export interface Timer {
  readonly deadline: number;
  fire(): void;
}

export class Timers {
  /** The next to fire is last. */
  private readonly pending: Timer[] = [];
  private hostTimer: ReturnType<typeof setTimeout> | undefined;
  private hostDeadline = Infinity;

  add(deadline: number, fire: () => void): Timer {
    const timer = { deadline, fire };
    this.pending.splice(this.pending.findLastIndex((other) => other.deadline > deadline) + 1, 0, timer);
    if (deadline < this.hostDeadline) this.arm();
    return timer;
  }

  cancel(timer: Timer): void {
    const index = this.pending.lastIndexOf(timer);
    if (index >= 0) this.pending.splice(index, 1);
    if (!this.pending.length) this.arm();
  }

  fireDue(now: number): void {
    while ((this.pending.at(-1)?.deadline ?? Infinity) <= now) this.pending.pop()?.fire();
  }

  private arm(): void {
    clearTimeout(this.hostTimer);
    this.hostDeadline = this.pending.at(-1)?.deadline ?? Infinity;
    if (this.hostDeadline === Infinity) return;
    const delay = Math.min(LONGEST_DELAY, Math.ceil(this.hostDeadline - monotonicTime()));
    this.hostTimer = setTimeout(
      () => {
        this.fireDue(monotonicTime());
        this.arm();
      },
      Math.max(0, delay),
    );
  }
}
