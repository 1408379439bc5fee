/** A terminal, seen from the host's side: keys go in, bytes to display come out. */
import { deviceNumber, Mode, Open } from '../abi/files.ts';
import { Signal } from '../abi/signals.ts';
import { defaultTermios } from '../abi/termios.ts';
import { Emitter } from '../../base/emitter.ts';
import type { Inode } from '../fs/inode.ts';
import { ROOT } from '../fs/permissions.ts';
import type { Location } from '../fs/resolve.ts';
import { SpecialFile } from '../fs/special-file.ts';
import type { Directory } from '../fs/directory.ts';
import type { OpenFile } from '../io/open-file.ts';
import type { ProcessGroup } from '../process/groups.ts';
import type { Process } from '../process/process.ts';
import { WaitQueue } from '../sched/wait.ts';
import { toBytes } from '../../base/text.ts';
import { LineDiscipline } from './line-discipline.ts';
import { TerminalFile } from './terminal-file.ts';

export const PTS_MAJOR = 136;
export const TTY_GROUP = 5;

export interface WindowSize {
  readonly rows: number;
  readonly columns: number;
}

export class Terminal {
  readonly queue = new WaitQueue();
  readonly discipline: LineDiscipline;
  readonly device: Inode;
  readonly events = new Emitter<{ read: [pid: number] }>();
  /** The leader of the session that this is the controlling terminal of. */
  leader: Process | undefined;
  foreground: ProcessGroup | undefined;
  /** Ctrl-Z then does nothing, and Ctrl-\ is Ctrl-C. */
  onlyInterrupts = false;
  /** Counts hang-ups. What was opened before the last one no longer works. */
  generation = 0;
  private readonly location: Location;
  private paused = false;

  constructor(
    pts: Directory,
    public size: WindowSize,
    output: (bytes: Uint8Array) => void,
  ) {
    this.discipline = new LineDiscipline({ output, signal: (signal) => this.signalFromKey(signal) });
    const number = pts.list().length;
    this.device = new SpecialFile(pts.volume, Mode.DEVICE | 0o620, { ...ROOT, gid: TTY_GROUP }, (inode, flags) =>
      this.open(inode, flags),
    );
    this.device.rdev = deviceNumber(PTS_MAJOR, number);
    this.location = { directory: pts, name: String(number), inode: this.device, wantsDirectory: false };
    pts.add(this.location.name, this.device);
  }

  get foregroundGroup(): number {
    return this.foreground?.id ?? 0;
  }

  get canonical(): boolean {
    return this.discipline.canonical;
  }

  get acceptsOutput(): boolean {
    return !this.paused && !this.discipline.outputHeld;
  }

  type(keys: Uint8Array | string): void {
    this.discipline.receive(toBytes(keys));
    this.queue.wakeAll();
  }

  /** Shows text as if a program had written it. */
  print(text: Uint8Array | string): void {
    this.discipline.write(toBytes(text));
  }

  resize(size: WindowSize): void {
    if (size.rows === this.size.rows && size.columns === this.size.columns) return;
    this.size = size;
    this.foreground?.signal(Signal.WINCH);
  }

  /** Programs that write wait until `resume`: this is how a slow display holds back `yes`. */
  pause(): void {
    this.paused = true;
  }

  resume(): void {
    this.paused = false;
    this.queue.wakeAll();
  }

  /** Tells when a process starts to wait for keys. Returns the function that unsubscribes. */
  onRead(listener: (pid: number) => void): () => void {
    return this.events.on('read', listener);
  }

  /** As closing a terminal's window does. */
  hangUp(): void {
    this.leader?.signal(Signal.HUP);
    this.leader?.signal(Signal.CONT);
    this.generation++;
    this.queue.wakeAll();
  }

  open(inode: Inode, flags: number): OpenFile {
    return new TerminalFile(this, inode, flags);
  }

  /** Becomes the controlling terminal of a new session, with its default settings, and opens itself for it. */
  attach(leader: Process): OpenFile {
    this.hangUp();
    this.detach();
    this.leader = leader;
    this.foreground = leader.group;
    leader.session.terminal = this;
    this.device.uid = leader.user.uid;
    this.discipline.settings = defaultTermios();
    this.discipline.outputHeld = false;
    const file = this.open(this.device, Open.READ_WRITE);
    file.location = this.location;
    return file;
  }

  /** The session's leader has gone. */
  detach(): void {
    if (!this.leader) return;
    this.foreground?.signal(Signal.HUP);
    this.foreground?.signal(Signal.CONT);
    this.leader.session.terminal = undefined;
    this.leader = this.foreground = undefined;
    this.hangUp();
  }

  private signalFromKey(signal: number): void {
    if (!this.onlyInterrupts) this.foreground?.signal(signal);
    else if (signal !== Signal.TSTP) this.foreground?.signal(Signal.INT);
  }
}
