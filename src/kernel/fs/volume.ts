import { LIMITS } from '../limits.ts';
import type { Directory } from './directory.ts';
import type { Inode } from './inode.ts';
import type { RegularFile } from './regular-file.ts';

/** Is told of each change just before it is made. */
export interface Witness {
  entry(directory: Directory, name: string): unknown;
  /** Its mode, owner or times. */
  attributes(inode: Inode): unknown;
  /** `end` is Infinity when the file is cut short at `start`. */
  content(file: RegularFile, start: number, end: number): unknown;
}

/** What the inodes of one filesystem share: their numbers, the room they take, and word of their changes. */
export class Volume {
  usedBytes = 0;
  usedInodes = 0;
  /** Counts changes. */
  revision = 0;
  lastIno = 0;
  witness: Witness | undefined;
  /** Not even a file's owner may change its mode. */
  hasFixedModes = false;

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
