/**
 * Advisory locks, of Linux's two kinds, which ignore each other. That of `flock` covers a whole file, and belongs to one
 * opening of it. That of `fcntl` covers some bytes, and belongs to a process.
 */
import { EAGAIN } from '../abi/errno.ts';
import type { Inode } from '../fs/inode.ts';
import { type Outcome, waitOn, WaitQueue } from '../sched/wait.ts';

export interface Span {
  readonly start: number;
  /** Just past the last byte. */
  readonly end: number;
}

export interface Lock extends Span {
  /** An open file, or a process's table of descriptors. */
  readonly owner: object;
  readonly pid: number;
  readonly exclusive: boolean;
}

export const WHOLE_FILE: Span = { start: 0, end: Infinity };

const overlap = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

class LockTable {
  private readonly files = new WeakMap<Inode, { held: Lock[]; readonly released: WaitQueue }>();

  obstacle(inode: Inode, wanted: Lock): Lock | undefined {
    const { owner, exclusive } = wanted;
    const { held = [] } = this.files.get(inode) ?? {};
    return held.find((lock) => lock.owner !== owner && (exclusive || lock.exclusive) && overlap(lock, wanted));
  }

  /** It replaces whatever its owner holds on those bytes. */
  acquire(inode: Inode, wanted: Lock, waits: boolean): Outcome {
    const locks = this.files.get(inode) ?? { held: [], released: new WaitQueue() };
    this.files.set(inode, locks);
    if (this.obstacle(inode, wanted))
      return waits ? waitOn([locks.released], () => this.acquire(inode, wanted, waits)) : -EAGAIN;
    this.release(inode, wanted.owner, wanted);
    locks.held.push(wanted);
    return 0;
  }

  release(inode: Inode, owner: object, span = WHOLE_FILE): number {
    const locks = this.files.get(inode);
    if (!locks) return 0;
    const remainder = (lock: Lock): Lock[] =>
      [
        { ...lock, end: span.start },
        { ...lock, start: span.end },
      ].filter(({ start, end }) => start < end);
    locks.held = locks.held.flatMap((lock) => (lock.owner === owner && overlap(lock, span) ? remainder(lock) : lock));
    locks.released.wakeAll();
    return 0;
  }
}

export const fileLocks = new LockTable();
export const recordLocks = new LockTable();
