/** The journals of the last lines that changed the player's files, within a limit of memory. */
import type { Change } from './changes.ts';
import type { Journal } from './journal.ts';

export const UNDO_LIMITS = { lines: 100, bytes: 32 * 1024 * 1024 } as const;

export interface Undoable {
  /** Empty where the shell keeps no history. */
  readonly text: string;
  readonly journal: Journal;
  /** None if the line only left traces, which go with the line before it. */
  readonly changes: readonly Change[];
}

/** What stands in the way, once there is no line left. */
export type Floor = 'start' | 'too large' | 'forgotten';

export class UndoHistory {
  private lines: Undoable[] = [];
  private floor: Floor = 'start';

  add(line: Undoable): void {
    if (!line.journal.isWhole) return this.clear('too large');
    if (!line.changes.length && !this.lines.length) return;
    const { lines } = this;
    lines.push(line);
    let bytes = lines.reduce((sum, { journal }) => sum + journal.bytes, 0);
    let count = lines.filter(({ changes }) => changes.length).length;
    for (let oldest; (bytes > UNDO_LIMITS.bytes || count > UNDO_LIMITS.lines) && (oldest = lines.shift());) {
      bytes -= oldest.journal.bytes;
      if (oldest.changes.length) count--;
      this.floor = 'forgotten';
    }
  }

  clear(floor: Floor = 'start'): void {
    this.lines = [];
    this.floor = floor;
  }

  /** The last line that changed something, after those that only left traces. Nothing is restored yet. */
  take(): readonly Undoable[] | Floor {
    const last = this.lines.findLastIndex(({ changes }) => changes.length);
    return last < 0 ? this.floor : this.lines.splice(last).reverse();
  }
}
