/** Pipes, named or not. */
import { EAGAIN, ENXIO, EPIPE } from '../abi/errno.ts';
import { Mode, Open, Poll } from '../abi/files.ts';
import { Signal } from '../abi/signals.ts';
import { Inode, type Owner } from '../fs/inode.ts';
import type { Volume } from '../fs/volume.ts';
import { LIMITS } from '../limits.ts';
import type { Process } from '../process/process.ts';
import { type Outcome, WaitQueue, waitOn } from '../sched/wait.ts';
import { ByteQueue } from './byte-queue.ts';
import { OpenFile } from './open-file.ts';

export class Fifo extends Inode {
  readonly buffer = new ByteQueue();
  readonly queue = new WaitQueue();
  readonly readers = { now: 0, ever: 0 };
  readonly writers = { now: 0, ever: 0 };

  constructor(volume: Volume, permissions: number, owner: Owner) {
    super(volume, Mode.FIFO | permissions, owner);
  }

  open(flags: number): OpenFile | number {
    const lonelyWriter = (flags & Open.ACCESS_MODE) === Open.WRITE_ONLY && !this.readers.now;
    return lonelyWriter && flags & Open.NONBLOCK && this.nlink ? -ENXIO : new PipeEnd(this, flags);
  }
}

class PipeEnd extends OpenFile {
  declare readonly inode: Fifo;

  constructor(fifo: Fifo, flags: number) {
    super(fifo, flags, fifo.queue);
    for (const side of this.sides()) {
      side.now++;
      side.ever++;
    }
    fifo.queue.wakeAll();
  }

  override get available(): number {
    return this.inode.buffer.length;
  }

  /** Opening a named pipe waits for its other end, even one that has closed again since. */
  override whenOpen(): Outcome {
    const { nlink, queue, readers, writers } = this.inode;
    const others = this.writable ? readers : writers;
    if (!nlink || others.now || this.flags & Open.NONBLOCK) return 0;
    const before = others.ever;
    const check = (): Outcome => (others.ever > before ? 0 : waitOn([queue], check));
    return check();
  }

  override read(target: Uint8Array): number {
    const { buffer, queue, writers } = this.inode;
    if (!buffer.length) return writers.now ? -EAGAIN : 0;
    queue.wakeAll();
    return buffer.shift(target);
  }

  override write(bytes: Uint8Array, process: Process): number {
    const { buffer, queue, readers } = this.inode;
    if (!bytes.length) return 0;
    if (!readers.now) {
      process.signal(Signal.PIPE);
      return -EPIPE;
    }
    const count = Math.min(bytes.length, LIMITS.pipeBytes - buffer.length);
    if (count === 0 || (count < bytes.length && bytes.length <= LIMITS.atomicPipeBytes)) return -EAGAIN;
    buffer.push(bytes.subarray(0, count));
    queue.wakeAll();
    return count;
  }

  override poll(): number {
    const { buffer, readers, writers } = this.inode;
    const hasRoom = LIMITS.pipeBytes - buffer.length >= LIMITS.atomicPipeBytes;
    const reading = (buffer.length ? Poll.IN : 0) | (writers.ever && !writers.now ? Poll.HANG_UP : 0);
    const writing = (hasRoom ? Poll.OUT : 0) | (readers.now ? 0 : Poll.ERROR);
    return (this.readable ? reading : 0) | (this.writable ? writing : 0);
  }

  protected override close(): void {
    const { buffer, queue, readers, writers } = this.inode;
    for (const side of this.sides()) side.now--;
    if (!readers.now && !writers.now) {
      buffer.clear();
      writers.ever = 0;
    }
    queue.wakeAll();
  }

  private sides(): Fifo['readers'][] {
    const { readers, writers } = this.inode;
    return this.readable && this.writable ? [readers, writers] : [this.readable ? readers : writers];
  }
}

export function createPipe(volume: Volume, owner: Owner, flags = 0): [reader: OpenFile, writer: OpenFile] {
  const fifo = new Fifo(volume, 0o600, owner);
  return [new PipeEnd(fifo, flags | Open.READ_ONLY), new PipeEnd(fifo, flags | Open.WRITE_ONLY)];
}
