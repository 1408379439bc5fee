/** Tells how the build is going, on standard error: a line for each step, and a sign of life during the long ones. */

const REMINDER_MS = 20_000;
const SILENT_STEP = 'waiting';

export class Progress {
  private readonly start = Date.now();
  private readonly steps = new Map<string, string>();
  private readonly reminder = setInterval(() => this.remind(), REMINDER_MS).unref();
  private finished = 0;

  constructor(private readonly total: number) {}

  step(name: string, step: string): void {
    if (this.steps.get(name) === step) return;
    this.steps.set(name, step);
    if (step !== SILENT_STEP) this.print(`${name}: ${step}`);
  }

  end(name: string, outcome: 'done' | 'failed'): void {
    this.steps.delete(name);
    this.finished++;
    this.print(`${name}: ${outcome}`);
  }

  private remind(): void {
    const active = [...this.steps].filter(([, step]) => step !== SILENT_STEP);
    if (active.length > 0) this.print(`still at work on ${active.map(([name]) => name).join(', ')}`);
  }

  private print(message: string): void {
    const seconds = Math.round((Date.now() - this.start) / 1000);
    const clock = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
    process.stderr.write(`[${clock}, ${this.finished}/${this.total} built] ${message}\n`);
    this.reminder.refresh();
  }
}
