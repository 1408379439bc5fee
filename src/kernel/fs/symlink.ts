import { ELOOP } from '../abi/errno.ts';
import { Mode } from '../abi/files.ts';
import { byteLength } from '../../base/text.ts';
import { Inode, type Owner } from './inode.ts';
import type { Caller } from './resolve.ts';
import type { Volume } from './volume.ts';

export class Symlink extends Inode {
  constructor(volume: Volume, target: string, owner: Owner) {
    super(volume, Mode.SYMLINK | 0o777, owner);
    this.symlink = target;
  }

  override getSize(): number {
    return byteLength(this.symlink);
  }

  open(): number {
    return -ELOOP;
  }

  /** What `readlink` gives. */
  target(_caller: Caller): string {
    return this.symlink;
  }

  /** The links of /proc lead straight to an inode, which may have no name at all. */
  shortcut(): Inode | undefined {
    return undefined;
  }
}
