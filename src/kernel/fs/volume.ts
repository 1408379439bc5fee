import { LIMITS } from '../limits.ts';
import type { Inode } from './inode.ts';

/** What the inodes of one filesystem share: their numbers, the room they take, and word of their changes. */
export class Volume {
  usedBytes = 0;
  usedInodes = 0;
  /** Counts changes. */
  revision = 0;
  private lastIno = 0;

  constructor(
    readonly device: number,
    readonly onChange: (inode: Inode) => void = () => {},
  ) {}

  get freeBytes(): number {
    return Math.max(0, LIMITS.diskBytes - this.usedBytes);
  }

  get freeInodes(): number {
    return Math.max(0, LIMITS.inodes - this.usedInodes);
  }

  /** Numbers are never reused. */
  nextIno(): number {
    return ++this.lastIno;
  }
}
