/** Standard streams that lead to the host, for a process without a terminal. They look like pipes to it. */
import { EAGAIN, EPIPE } from '../abi/errno.ts';
import { Mode, Open, Poll } from '../abi/files.ts';
import { Signal } from '../abi/signals.ts';
import { ROOT } from '../fs/permissions.ts';
import { SpecialFile } from '../fs/special-file.ts';
import { Volume } from '../fs/volume.ts';
import { LIMITS } from '../limits.ts';
import type { Process } from '../process/process.ts';
import { WaitQueue } from '../sched/wait.ts';
import { toBytes } from '../../base/text.ts';
import { ByteQueue } from './byte-queue.ts';
import { OpenFile } from './open-file.ts';

const HOST_DEVICE = 9;
const volume = new Volume(HOST_DEVICE);

class HostStream extends OpenFile {
  declare readonly queue: WaitQueue;
  /** Settles when the last process has closed it. */
  readonly closed: Promise<void>;
  private announceClosed = (): void => {};

  constructor(flags: number) {
    // Opening /dev/stdin or /dev/stdout gives the stream itself.
    super(new SpecialFile(volume, Mode.FIFO | 0o666, ROOT, () => this), flags, new WaitQueue());
    this.closed = new Promise((resolve) => (this.announceClosed = resolve));
  }

  protected override close(): void {
    this.announceClosed();
  }
}

export class HostInput extends HostStream {
  private readonly buffer = new ByteQueue();
  private ended = false;

  /** `onDrain` is called whenever everything pushed has been read. */
  constructor(private readonly onDrain: () => void = () => {}) {
    super(Open.READ_ONLY);
  }

  override get available(): number {
    return this.buffer.length;
  }

  /** Returns false when the host should wait for `onDrain` before it pushes more. */
  push(data: Uint8Array | string): boolean {
    this.buffer.push(toBytes(data));
    this.queue.wakeAll();
    return this.buffer.length < LIMITS.pipeBytes;
  }

  end(): void {
    this.ended = true;
    this.queue.wakeAll();
  }

  override read(target: Uint8Array): number {
    if (!this.buffer.length) return this.ended ? 0 : -EAGAIN;
    const count = this.buffer.shift(target);
    if (!this.buffer.length) this.onDrain();
    return count;
  }

  override poll(): number {
    return (this.buffer.length ? Poll.IN : 0) | (this.ended ? Poll.HANG_UP : 0);
  }
}

export class HostOutput extends HostStream {
  private state: 'flowing' | 'paused' | 'broken' = 'flowing';

  constructor(private readonly output: (bytes: Uint8Array) => void) {
    super(Open.WRITE_ONLY);
  }

  pause(): void {
    if (this.state === 'flowing') this.state = 'paused';
  }

  resume(): void {
    if (this.state === 'paused') this.state = 'flowing';
    this.queue.wakeAll();
  }

  /** Nobody reads any more: writers get SIGPIPE. */
  breakOff(): void {
    this.state = 'broken';
    this.queue.wakeAll();
  }

  override write(bytes: Uint8Array, process: Process): number {
    if (this.state === 'paused') return -EAGAIN;
    if (this.state === 'broken') {
      process.signal(Signal.PIPE);
      return -EPIPE;
    }
    if (bytes.length) this.output(bytes.slice());
    return bytes.length;
  }

  override poll(): number {
    return { flowing: Poll.OUT, paused: 0, broken: Poll.ERROR }[this.state];
  }
}
