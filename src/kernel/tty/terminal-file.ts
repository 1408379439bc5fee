/** A terminal, seen from a program's side. Only the foreground job may use the keyboard. */
import { EAGAIN, EIO, ERESTARTSYS } from '../abi/errno.ts';
import { Poll } from '../abi/files.ts';
import { Signal } from '../abi/signals.ts';
import { Control, LocalFlag } from '../abi/termios.ts';
import type { Inode } from '../fs/inode.ts';
import { OpenFile } from '../io/open-file.ts';
import type { Process } from '../process/process.ts';
import type { Terminal } from './terminal.ts';

const MILLISECONDS_PER_TIME_UNIT = 100;
/** A longer write goes in pieces, so that the display can hold it back and Ctrl-C can cut it short. */
const WRITE_PIECE = 4096;

export class TerminalFile extends OpenFile {
  private readonly generation: number;

  constructor(
    readonly terminal: Terminal,
    inode: Inode,
    flags: number,
  ) {
    super(inode, flags, terminal.queue);
    this.generation = terminal.generation;
  }

  get hungUp(): boolean {
    return this.generation !== this.terminal.generation;
  }

  override get readTimeout(): number {
    const { canonical, settings } = this.terminal.discipline;
    if (canonical || settings.characters[Control.MIN]) return Infinity;
    return (settings.characters[Control.TIME] ?? 0) * MILLISECONDS_PER_TIME_UNIT;
  }

  override get available(): number {
    return this.terminal.discipline.available;
  }

  /** Stops a background job with `signal`, to try again when it is continued. Gives 0 if the process may go on. */
  checkForeground(process: Process, signal: number): number {
    if (process.session.terminal !== this.terminal || process.group === this.terminal.foreground) return 0;
    if (process.signals.ignoresOrBlocks(signal)) return signal === Signal.TTIN ? -EIO : 0;
    if (process.group.isOrphaned()) return -EIO;
    process.group.signal(signal);
    return -ERESTARTSYS;
  }

  override read(target: Uint8Array, process: Process): number {
    if (this.hungUp) return 0;
    const { discipline } = this.terminal;
    const refusal = this.checkForeground(process, Signal.TTIN);
    if (refusal || !discipline.hasInput) return refusal || -EAGAIN;
    // A handler may jump out of the read, as less's does when the window changes. Keys taken first would be lost.
    return process.signals.due('handled') ? -ERESTARTSYS : discipline.read(target);
  }

  override write(bytes: Uint8Array, process: Process): number {
    if (this.hungUp) return -EIO;
    const { terminal } = this;
    const refusal = terminal.discipline.settings.local & LocalFlag.TOSTOP && this.checkForeground(process, Signal.TTOU);
    if (refusal) return refusal;
    let written = 0;
    while (written < bytes.length && terminal.acceptsOutput) {
      const piece = bytes.subarray(written, written + WRITE_PIECE);
      terminal.discipline.write(piece);
      written += piece.length;
    }
    return written || !bytes.length ? written : -EAGAIN;
  }

  override poll(): number {
    if (this.hungUp) return Poll.IN | Poll.OUT | Poll.HANG_UP | Poll.ERROR;
    return (this.terminal.discipline.hasInput ? Poll.IN : 0) | (this.terminal.acceptsOutput ? Poll.OUT : 0);
  }

  override awaitedBy(process: Process): void {
    this.terminal.events.emit('read', process.pid);
  }
}
