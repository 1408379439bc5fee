/**
 * Carries the terminal's output to the page, in few messages. Programs are held back while the page is behind, so
 * that `yes` fills no queue and Ctrl-C stops what is on the screen at once.
 */
import { afterHostTurn } from '../kernel/sched/host-turn.ts';
import { concatenate } from '../base/text.ts';

/** Bytes that the page has not drawn yet. */
export const PAUSE_ABOVE = 64 * 1024;
const RESUME_BELOW = 16 * 1024;

export interface OutputEnds {
  send(bytes: Uint8Array<ArrayBuffer>): void;
  pause(): void;
  resume(): void;
}

export class OutputFlow {
  private batch: Uint8Array[] = [];
  private undrawn = 0;
  private paused = false;
  private readonly flushSoon = afterHostTurn(() => this.flush());

  constructor(private readonly ends: OutputEnds) {}

  write(bytes: Uint8Array): void {
    // The bytes may be a view of a program's memory.
    if (this.batch.push(bytes.slice()) === 1) this.flushSoon();
    this.undrawn += bytes.length;
    if (this.paused || this.undrawn <= PAUSE_ABOVE) return;
    this.paused = true;
    this.ends.pause();
  }

  drawn(count: number): void {
    this.undrawn -= count;
    if (!this.paused || this.undrawn >= RESUME_BELOW) return;
    this.paused = false;
    this.ends.resume();
  }

  flush(): void {
    if (!this.batch.length) return;
    const joined = concatenate(this.batch);
    this.batch = [];
    this.ends.send(joined);
  }
}
