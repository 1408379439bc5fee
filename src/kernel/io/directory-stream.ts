import { EISDIR } from '../abi/errno.ts';
import type { Directory } from '../fs/directory.ts';
import type { Inode } from '../fs/inode.ts';
import { SeekableFile } from './file-stream.ts';

/** An open directory. Its position counts entries. */
export class DirectoryStream extends SeekableFile {
  declare readonly inode: Directory;
  private listing: [string, Inode][] = [];

  /** The entries as they were when reading began, so that removing some on the way skips none. */
  entries(): readonly [name: string, inode: Inode][] {
    if (this.position === 0) this.listing = [['.', this.inode], ['..', this.inode.parent], ...this.inode.list()];
    return this.listing;
  }

  override read(): number {
    return -EISDIR;
  }
}
