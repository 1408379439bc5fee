/**
 * `missions.log`: a line `N ACTION EPOCH SUM` for each event. Each sum covers the one before it, so an edit shows.
 * Lines that begin with `#` mark a launch, or give the identities of the missions that the next numbers stand for.
 */
import { checksum } from './checksum.ts';

export type Guarded = 'SKIP' | 'GOTO' | 'AUTO' | 'RESET' | 'GOAL';
export type Action =
  | 'START'
  | 'CHECK_OK'
  | 'CHECK_OOPS'
  | 'CANCEL_DEP_PB'
  | 'UNKNOWN_MISSION'
  | 'HINT'
  | 'SKIP'
  | 'GOTO'
  | 'RESET'
  | 'AUTO'
  | 'CARRIED'
  | 'HARD_RESET'
  | 'EXIT'
  | 'TERM'
  | 'HUP'
  | `${Guarded}:AUTH_FAILURE`;

export interface LogEntry {
  readonly number: number;
  /** The mission's identity, if the list had one of that number. */
  readonly mission: string | undefined;
  readonly action: string;
  /** In seconds since 1970. */
  readonly time: number;
  readonly sum: string;
}

const LAUNCH_MARK = '#>>> ';
const LIST_MARK = '#missions ';
const ENTRY = /^(\d+) (\S+) (\d+) ([\da-f]{40})$/;

function link(previous: string, number: number, action: string, time: number): string {
  return checksum([previous, number, action, time].join('#'));
}

export function parseLog(text: string): LogEntry[] {
  let list: string[] = [];
  return text.split('\n').flatMap((line) => {
    if (line.startsWith(LIST_MARK)) list = line.slice(LIST_MARK.length).split('\t');
    const [, number, action = '', time, sum = ''] = ENTRY.exec(line) ?? [];
    return number
      ? [{ number: Number(number), mission: list[Number(number) - 1], action, time: Number(time), sum }]
      : [];
  });
}

/** The positions of the entries that come first after a launch. */
export function firstsOfSittings(text: string): Set<number> {
  let count = 0;
  return new Set(`\n${text}`.split(`\n${LAUNCH_MARK}`).map((sitting) => (count += parseLog(sitting).length)));
}

export function chainIsIntact(entries: readonly LogEntry[], uid: string): boolean {
  return entries.every(
    ({ number, action, time, sum }, index) => sum === link(entries[index - 1]?.sum ?? uid, number, action, time),
  );
}

export class Log {
  private lastSum: string;

  constructor(
    uid: string,
    public text = '',
  ) {
    this.lastSum = parseLog(text).at(-1)?.sum ?? uid;
  }

  /** Returns whether the game was last played with another list. */
  launch(missions: readonly string[]): boolean {
    this.text += `${LAUNCH_MARK}${new Date().toISOString().slice(0, 'YYYY-MM-DD HH:MM:SS'.length).replace('T', ' ')}\n`;
    const list = LIST_MARK + missions.join('\t');
    const last = this.text.split('\n').findLast((line) => line.startsWith(LIST_MARK));
    if (last !== list) this.text += `${list}\n`;
    return last !== undefined && last !== list;
  }

  add(number: number, action: Action): void {
    const time = Math.floor(Date.now() / 1000);
    this.lastSum = link(this.lastSum, number, action, time);
    this.text += `${number} ${action} ${time} ${this.lastSum}\n`;
  }
}
