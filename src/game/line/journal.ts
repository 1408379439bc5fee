/**
 * How the player's files were before a line changed them. Only the first state of each name, attribute and page is
 * kept, so the cost follows the size of the change. A removed file is kept as it is, and comes back as the same inode.
 */
import { Directory } from '../../kernel/fs/directory.ts';
import type { Inode } from '../../kernel/fs/inode.ts';
import { RegularFile } from '../../kernel/fs/regular-file.ts';

const PAGE_BYTES = 16 * 1024;
/** Roughly what a record takes, or a removed inode, beside any content. */
const RECORD_BYTES = 200;

export interface Before {
  readonly perm: number;
  readonly gid: number;
  readonly atime: Date;
  readonly modified: number;
  readonly size: number;
  /** By number: the pages that have been written over, or cut off. */
  pages?: Map<number, Uint8Array>;
  /** How often it has been emptied while it held something. */
  emptyings: number;
  isRewritten: boolean;
  /** Its attributes were set on purpose, and did not just follow a change of its content. */
  isRetouched: boolean;
}

export class Journal {
  /** What each name stood for. */
  readonly entries = new Map<Directory, Map<string, Inode | undefined>>();
  readonly inodes = new Map<Inode, Before>();
  /** Of memory. Past the limit it goes on counting, and keeps no more content. */
  bytes = 0;

  /** Inodes with a higher number than `lastOld` were made by the line. */
  constructor(
    private readonly lastOld: number,
    private readonly limit: number,
  ) {}

  get isEmpty(): boolean {
    return this.inodes.size === 0;
  }

  get isWhole(): boolean {
    return this.bytes <= this.limit;
  }

  isNew(inode: Inode): boolean {
    return inode.ino > this.lastOld;
  }

  noteEntry(directory: Directory, name: string): void {
    this.before(directory);
    const names = this.entries.get(directory) ?? new Map<string, Inode | undefined>();
    this.entries.set(directory, names);
    const inode = directory.find(name);
    if (!names.has(name)) {
      names.set(name, inode);
      this.bytes += RECORD_BYTES;
      if (inode) this.before(inode);
    } else if (inode && this.isNew(inode) && !names.get(name)) {
      // A name that comes and goes leaves nothing to undo, however often a loop does it.
      names.delete(name);
      this.bytes -= RECORD_BYTES;
      if (inode.nlink <= 1 && this.inodes.delete(inode)) this.bytes -= RECORD_BYTES;
    }
  }

  noteAttributes(inode: Inode): void {
    this.before(inode).isRetouched = true;
  }

  /** The bytes from `start` up to `end` are about to change, or to go. */
  noteContent(file: RegularFile, start: number, end: number): void {
    const before = this.before(file);
    before.isRewritten = true;
    if (start === 0 && end === Infinity && file.getSize()) before.emptyings++;
    const last = Math.min(end, before.size);
    for (let page = Math.floor(start / PAGE_BYTES); start < last && page * PAGE_BYTES < last; page++) {
      if (before.pages?.has(page) || !this.isWhole) continue;
      const bytes = new Uint8Array(Math.min(PAGE_BYTES, before.size - page * PAGE_BYTES));
      file.peekAt(bytes, page * PAGE_BYTES);
      (before.pages ??= new Map()).set(page, bytes);
      this.bytes += bytes.length;
    }
  }

  /** Once the line has ended: the files that it removed are now held by this alone. */
  close(): void {
    for (const inode of this.inodes.keys()) {
      if (inode.nlink) continue;
      if (this.isNew(inode)) this.inodes.delete(inode);
      else if (inode instanceof RegularFile) this.bytes += inode.getSize();
    }
  }

  /** The first page of what a file held. */
  startOf(file: RegularFile): Uint8Array | undefined {
    return this.inodes.get(file)?.pages?.get(0);
  }

  /** Whatever has happened to the same names since, they are made to stand for what they did. */
  restore(): void {
    const names = [...this.entries].flatMap(([directory, inodes]) =>
      [...inodes].flatMap(([name, inode]) => (directory.find(name) === inode ? [] : { directory, name, inode })),
    );
    // All are taken off before any is put back: directories may have changed places with each other.
    const taken = names.map(({ directory, name }) => {
      const present = directory.find(name);
      directory.delete(name);
      return present;
    });
    for (const { directory, name, inode } of names) if (inode) putBack(directory, name, inode);
    for (const inode of taken) if (inode instanceof Directory && inode.removed) empty(inode);

    for (const [inode, { perm, gid, atime, modified, size, pages = [], isRewritten }] of this.inodes) {
      if (!inode.nlink) continue;
      if (isRewritten && inode instanceof RegularFile) {
        inode.resize(size);
        for (const [page, bytes] of pages) inode.writeAt(bytes, page * PAGE_BYTES);
      }
      Object.assign(inode, { perm, gid, atime, modified });
      inode.announceChange();
    }
  }

  private before(inode: Inode): Before {
    let before = this.inodes.get(inode);
    if (before) return before;
    const { perm, gid, atime, modified } = inode;
    before = {
      perm,
      gid,
      atime,
      modified,
      size: inode.getSize(),
      emptyings: 0,
      isRewritten: false,
      isRetouched: false,
    };
    this.inodes.set(inode, before);
    this.bytes += RECORD_BYTES;
    return before;
  }
}

function putBack(directory: Directory, name: string, inode: Inode): void {
  if (inode instanceof Directory) {
    // A background job may have moved it since, even around the directory that it should go into.
    for (let above = directory; above !== above.parent; above = above.parent) {
      if (above === inode) return;
      if (above.removed) break;
    }
    if (!inode.removed) inode.parent.delete(inode.name);
  }
  directory.add(name, inode);
}

/** What others have put into a directory that is gone goes with it, and frees its room. */
function empty(top: Directory): void {
  const directories = [top];
  for (const directory of directories) {
    for (const [name, inode] of directory.list()) {
      if (inode instanceof Directory) directories.push(inode);
      directory.delete(name);
    }
  }
}
