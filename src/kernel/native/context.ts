/** What a TypeScript program has in place of a C library. Failures are thrown as SystemErrors. */
import { EINVAL, ENOEXEC, ENOMEM, ERESTARTSYS, obtain, succeed, SystemError } from '../abi/errno.ts';
import { Open, Seek } from '../abi/files.ts';
import { Signal } from '../abi/signals.ts';
import { LocalFlag } from '../abi/termios.ts';
import { monotonicTime } from '../clock.ts';
import { changeSize } from '../fs/attributes.ts';
import { Files } from '../fs/files.ts';
import { openPath } from '../fs/open.ts';
import { HostInput } from '../io/host-stream.ts';
import { createPipe } from '../io/pipe.ts';
import { readFrom, writeTo } from '../io/transfer.ts';
import { LIMITS } from '../limits.ts';
import { type Environment, environmentEntries } from '../process/command.ts';
import { STDERR, STDIN, STDOUT } from '../process/descriptors.ts';
import type { Process } from '../process/process.ts';
import { shellStatus, WaitFlag, waitForChild } from '../process/wait-for-child.ts';
import { type Outcome, WaitQueue, waitOn } from '../sched/wait.ts';
import { concatenate, decode, toBytes } from '../../base/text.ts';
import { TerminalFile } from '../tty/terminal-file.ts';
import type { WindowSize } from '../tty/terminal.ts';
import type { Task } from './program.ts';

const READ_BYTES = 16 * 1024;
/** Roughly what an array costs beside its bytes. */
const PIECE_OVERHEAD = 128;
const NEWLINE = 0x0a;
const NEW_FILE_MODE = 0o666;

export interface RunOptions {
  readonly env?: Environment;
  /** In place of this program's standard input. */
  readonly input?: Uint8Array | string;
  /** Whether to collect the standard output, and not share this program's. */
  readonly capture?: boolean;
  /** Ctrl-C and Ctrl-\ are the child's alone. If they ended this program, the shell would take the terminal back. */
  readonly ownsKeyboard?: boolean;
}

function* call(attempt: () => Outcome, path?: string): Task<number> {
  for (;;) {
    const result = yield attempt();
    if (result !== -ERESTARTSYS) return succeed(result, path);
  }
}

export class ProgramContext {
  readonly argv: readonly string[];
  readonly env: Environment;
  /** With this process's permissions, relative to its working directory. */
  readonly files: Files;

  constructor(private readonly process: Process) {
    const { argv, environment } = process.command;
    const env: Record<string, string> = Object.create(null);
    for (const entry of environment) {
      const equals = entry.indexOf('=');
      if (equals > 0) env[entry.slice(0, equals)] = entry.slice(equals + 1);
    }
    this.argv = argv;
    this.env = env;
    this.files = new Files(process);
  }

  get pid(): number {
    return this.process.pid;
  }

  get ppid(): number {
    return this.process.parent?.pid ?? 0;
  }

  get cwd(): string {
    return this.process.cwd.path();
  }

  isTerminal(fd: number): boolean {
    return this.process.descriptors.get(fd) instanceof TerminalFile;
  }

  /** Of the controlling terminal. */
  windowSize(): WindowSize | undefined {
    return this.process.session.terminal?.size;
  }

  *write(fd: number, data: Uint8Array | string): Task<void> {
    const { process } = this;
    // Only an error cuts a write short, and the next one reports it.
    for (let rest = toBytes(data); rest.length;) {
      rest = rest.subarray(yield* call(() => writeTo(process, fd, () => rest)));
    }
  }

  print(data: Uint8Array | string): Task<void> {
    return this.write(STDOUT, data);
  }

  printError(data: Uint8Array | string): Task<void> {
    return this.write(STDERR, data);
  }

  /** Empty at the end of the file. */
  *read(fd: number, most = READ_BYTES): Task<Uint8Array> {
    const { process } = this;
    const buffer = new Uint8Array(most);
    return buffer.subarray(0, yield* call(() => readFrom(process, fd, () => buffer)));
  }

  readAll(fd: number): Task<Uint8Array> {
    return this.readUntil(fd, READ_BYTES, () => false);
  }

  /** Without its newline; undefined at the end of the file. It leaves what follows to the next reader. */
  *readLine(fd: number, { echo = true, prompt = '' } = {}): Task<string | undefined> {
    const file = this.process.descriptors.get(fd);
    const muted = !echo && file instanceof TerminalFile ? file.terminal.discipline : undefined;
    const settings = muted?.settings;
    if (muted && settings) muted.settings = { ...settings, local: settings.local & ~LocalFlag.ECHO };
    try {
      // Only now: whoever sees the prompt may type at once.
      yield* this.printError(prompt);
      const line = yield* this.readUntil(fd, 1, ([byte]) => byte === NEWLINE);
      return line.length ? decode(line.at(-1) === NEWLINE ? line.subarray(0, -1) : line) : undefined;
    } finally {
      if (muted && settings) muted.settings = settings;
    }
  }

  /** Unlike `files.readFile`, this also reads pipes, devices and files that have yet to be fetched. */
  *readFile(path: string): Task<Uint8Array> {
    const fd = yield* this.open(path, Open.READ_ONLY);
    try {
      return yield* this.readAll(fd);
    } catch (error) {
      throw error instanceof SystemError ? new SystemError(error.errno, path) : error;
    } finally {
      this.close(fd);
    }
  }

  open(path: string, flags: number): Task<number> {
    const { process } = this;
    return call(() => openPath(process, process.cwd, path, flags | Open.CLOSE_ON_EXEC, NEW_FILE_MODE), path);
  }

  close(fd: number): void {
    this.process.descriptors.close(fd);
  }

  /** Does nothing to a file that has no position. */
  seek(fd: number, position: number): void {
    this.process.descriptors.get(fd)?.seek(position, Seek.SET);
  }

  truncate(fd: number, size: number): void {
    const file = this.process.descriptors.get(fd);
    succeed(file?.writable ? changeSize(file.inode, size) : -EINVAL);
  }

  *sleep(milliseconds: number): Task<void> {
    const deadline = monotonicTime() + milliseconds;
    const check = (): Outcome => (monotonicTime() >= deadline ? 0 : waitOn([], check, deadline));
    yield check();
  }

  *await<Value>(promise: Promise<Value>): Task<Value> {
    const settled = new WaitQueue();
    let result: PromiseSettledResult<Value> | undefined;
    void Promise.allSettled([promise]).then(([outcome]) => {
      result = outcome;
      settled.wakeAll();
    });
    const check = (): Outcome => (result ? 0 : waitOn([settled], check));
    while (!result) yield check();
    if (result.status === 'rejected') throw result.reason;
    return result.value;
  }

  /** Runs a child, found through PATH, to its end. */
  *run(
    argv: readonly string[],
    { env = this.env, input, capture, ownsKeyboard }: RunOptions = {},
  ): Task<{ status: number; output: Uint8Array }> {
    const { process } = this;
    const [reader, writer] = capture ? createPipe(process.kernel.anonymous, process.user) : [];
    const child = obtain(process.kernel.table.createChild(process));
    // Were it ignored, as the caller may have left it, the child would vanish with its status.
    process.signals.actions.delete(Signal.CHLD);
    if (writer) child.descriptors.set(STDOUT, writer);
    if (input !== undefined) {
      const stream = new HostInput();
      stream.push(input);
      stream.end();
      child.descriptors.set(STDIN, stream);
    }
    process.kernel.launch(child, argv[0] ?? '', argv, env);
    const restoreSignals = process.signals.ignoreForNow(ownsKeyboard ? [Signal.INT, Signal.QUIT] : []);
    let output: Uint8Array = new Uint8Array(0);
    if (reader) {
      const fd = succeed(process.descriptors.add(reader, true));
      output = yield* this.readAll(fd);
      process.descriptors.close(fd);
    }
    const status = yield* call(() =>
      waitForChild(
        process,
        (other) => other === child,
        WaitFlag.EXITED,
        (_, change) => shellStatus(change),
      ),
    );
    restoreSignals();
    return { status, output };
  }

  *exec(path: string, argv: readonly string[], env: Environment = this.env): Task<never> {
    yield* call(() => this.process.kernel.execute(this.process, path, argv, environmentEntries(env)), path);
    throw new SystemError(ENOEXEC, path);
  }

  private *readUntil(fd: number, pieceBytes: number, isLast: (piece: Uint8Array) => boolean): Task<Uint8Array> {
    const pieces: Uint8Array[] = [];
    for (let held = 0; ;) {
      const piece = (yield* this.read(fd, pieceBytes)).slice();
      pieces.push(piece);
      if (!piece.length || isLast(piece)) return concatenate(pieces);
      held += piece.length + PIECE_OVERHEAD;
      if (held > LIMITS.processMemory) throw new SystemError(ENOMEM);
    }
  }
}
