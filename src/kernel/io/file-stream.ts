import { EFBIG, EINVAL, ENOSPC, ENXIO } from '../abi/errno.ts';
import { Open, Seek } from '../abi/files.ts';
import { Signal } from '../abi/signals.ts';
import { dropPrivileges } from '../fs/permissions.ts';
import type { RegularFile } from '../fs/regular-file.ts';
import type { Process } from '../process/process.ts';
import { Resource } from '../process/resources.ts';
import { OpenFile } from './open-file.ts';

/** An open file that has a position. */
export class SeekableFile extends OpenFile {
  position = 0;

  protected get size(): number {
    return this.inode.getSize();
  }

  override get available(): number {
    return Math.max(0, this.size - this.position);
  }

  override seek(offset: number, whence: number): number {
    if (whence === Seek.DATA || whence === Seek.HOLE) {
      if (offset < 0 || offset >= this.size) return -ENXIO;
      return (this.position = whence === Seek.DATA ? offset : this.size);
    }
    const origin =
      whence === Seek.SET ? 0 : whence === Seek.CURRENT ? this.position : whence === Seek.END ? this.size : NaN;
    return origin + offset >= 0 ? (this.position = origin + offset) : -EINVAL;
  }
}

export class FileStream extends SeekableFile {
  declare readonly inode: RegularFile;

  override read(target: Uint8Array): number {
    const count = this.inode.readAt(target, this.position);
    this.position += count;
    return count;
  }

  override write(bytes: Uint8Array, process: Process): number {
    if (!bytes.length) return 0;
    const { inode } = this;
    const position = this.flags & Open.APPEND ? inode.getSize() : this.position;
    const allowed = process.resources.soft(Resource.FILE_SIZE) - position;
    if (allowed <= 0) {
      process.signal(Signal.XFSZ);
      return -EFBIG;
    }
    const room = Math.min(allowed, inode.getSize() + inode.volume.freeBytes - position);
    if (room <= 0) return -ENOSPC;
    dropPrivileges(inode);
    const count = inode.writeAt(bytes.length > room ? bytes.subarray(0, room) : bytes, position);
    this.position = position + count;
    return count;
  }
}
