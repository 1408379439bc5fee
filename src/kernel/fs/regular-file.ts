import { Buffer } from '@jsonjoy.com/fs-node-builtins/lib/buffer.js';
import { Mode } from '../abi/files.ts';
import { FileStream } from '../io/file-stream.ts';
import type { OpenFile } from '../io/open-file.ts';
import type { Outcome } from '../sched/wait.ts';
import { Inode, type Owner } from './inode.ts';
import type { Volume } from './volume.ts';

export class RegularFile extends Inode {
  private snapshot: Uint8Array | undefined;
  /** The most that the present buffer has held. */
  private peakSize = 0;

  constructor(volume: Volume, permissions: number, owner: Owner) {
    super(volume, Mode.FILE | permissions, owner);
  }

  open(flags: number): OpenFile {
    return new FileStream(this, flags);
  }

  /** Gives 0 once the content can be read. */
  whenPresent(): Outcome {
    return 0;
  }

  /** The whole content, not to be changed. It is the same array until the file changes. */
  content(): Uint8Array {
    return (this.snapshot ??= this.copy());
  }

  /** Unlike a read, this leaves the access time alone. */
  copy(): Uint8Array {
    const bytes = new Uint8Array(this.getSize());
    this.peekAt(bytes, 0);
    return bytes;
  }

  peekAt(target: Uint8Array, position: number): void {
    const { atime } = this;
    this.readAt(target, position);
    this.atime = atime;
  }

  readAt(target: Uint8Array, position: number): number {
    return this.read(target, 0, target.length, position);
  }

  writeAt(bytes: Uint8Array, position: number): number {
    if (!bytes.length) return 0;
    this.volume.witness?.content(this, position, position + bytes.length);
    this.account(Math.max(this.getSize(), position + bytes.length));
    return this.write(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), 0, bytes.length, position);
  }

  resize(size: number): void {
    this.volume.witness?.content(this, size, Infinity);
    this.account(size);
    this.truncate(size);
    // memfs keeps the whole buffer of a file that shrinks.
    if (size >= this.peakSize / 2) return;
    this.peakSize = size;
    this.setBuffer(Buffer.from(this.copy().buffer));
  }

  protected override free(): void {
    super.free();
    this.account(0);
  }

  protected override revive(): void {
    super.revive();
    this.volume.usedBytes += this.getSize();
  }

  private account(size: number): void {
    this.volume.usedBytes += size - this.getSize();
    this.peakSize = Math.max(this.peakSize, size);
    this.snapshot = undefined;
  }
}
