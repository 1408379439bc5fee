import { EIO } from '../abi/errno.ts';
import { type Outcome, WaitQueue } from '../sched/wait.ts';
import { ROOT } from './permissions.ts';
import { RegularFile } from './regular-file.ts';
import type { Volume } from './volume.ts';

export interface DeferredContent {
  /** Shown until the content is there. */
  readonly size: number;
  load(): Promise<Uint8Array>;
}

/** A file of the system that is fetched when it is first opened or run. It takes no room on the disk. */
export class DeferredFile extends RegularFile {
  private bytes: Uint8Array | undefined;
  private attempt: { readonly done: WaitQueue; failed: boolean } | undefined;

  constructor(
    volume: Volume,
    permissions: number,
    private readonly source: DeferredContent,
  ) {
    super(volume, permissions, ROOT);
  }

  override getSize(): number {
    return this.bytes?.length ?? this.source.size;
  }

  /** A failed download is an I/O error, and the next use tries again. */
  override whenPresent(): Outcome {
    if (this.bytes) return 0;
    const attempt = this.attempt && !this.attempt.failed ? this.attempt : this.fetch();
    // Like a read from a disk, this runs no handler: a signal that comes during `exec` is for the new program.
    const check = (): Outcome =>
      this.bytes ? 0 : attempt.failed ? -EIO : { queues: [attempt.done], deadline: Infinity, retry: check };
    return check();
  }

  override content(): Uint8Array {
    return this.bytes ?? new Uint8Array(0);
  }

  override readAt(target: Uint8Array, position: number): number {
    const piece = this.content().subarray(position, position + target.length);
    target.set(piece);
    return piece.length;
  }

  private fetch(): NonNullable<DeferredFile['attempt']> {
    const attempt = { done: new WaitQueue(), failed: false };
    void this.source
      .load()
      .then(
        (bytes) => (this.bytes = bytes),
        () => (attempt.failed = true),
      )
      .then(() => attempt.done.wakeAll());
    return (this.attempt = attempt);
  }
}
