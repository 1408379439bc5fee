import { EBADF, ESPIPE } from '../abi/errno.ts';
import { Open, Poll } from '../abi/files.ts';
import type { Inode } from '../fs/inode.ts';
import type { Location } from '../fs/resolve.ts';
import type { Process } from '../process/process.ts';
import type { Outcome, WaitQueue } from '../sched/wait.ts';
import { fileLocks } from './locks.ts';

/**
 * One opening of a file, shared by the descriptors that `dup` and `fork` make of it. Nothing here blocks: a transfer
 * that cannot be done yet gives EAGAIN, and `transfer.ts` waits on `queue`. The base class is what O_PATH opens.
 */
export class OpenFile {
  /** Where it was found, for /proc. */
  location: Location | undefined;
  private references = 0;

  constructor(
    readonly inode: Inode,
    public flags: number,
    /** Woken whenever `poll` may have changed. */
    readonly queue?: WaitQueue,
  ) {}

  get readable(): boolean {
    return (this.flags & Open.ACCESS_MODE) !== Open.WRITE_ONLY;
  }

  get writable(): boolean {
    return (this.flags & Open.ACCESS_MODE) !== Open.READ_ONLY;
  }

  /** How long a read waits for its first byte before it gives 0. */
  get readTimeout(): number {
    return Infinity;
  }

  /** How many bytes a read would find. */
  get available(): number {
    return 0;
  }

  read(_target: Uint8Array, _process: Process): number {
    return -EBADF;
  }

  write(_bytes: Uint8Array, _process: Process): number {
    return -EBADF;
  }

  seek(_offset: number, _whence: number): number {
    return -ESPIPE;
  }

  poll(): number {
    return Poll.IN | Poll.OUT;
  }

  /** Told when a process is about to sleep until this can be read. */
  awaitedBy(_process: Process): void {}

  /** Gives 0 once `open` may return. */
  whenOpen(): Outcome {
    return 0;
  }

  retain(): void {
    if (this.references++ === 0) this.inode.addOpenings(1);
  }

  release(): void {
    if (--this.references > 0) return;
    this.close();
    fileLocks.release(this.inode, this);
    this.inode.addOpenings(-1);
  }

  protected close(): void {}
}
