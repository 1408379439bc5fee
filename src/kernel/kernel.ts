/** A small Unix kernel, and the host's way into it. It runs on one thread, and knows nothing of the game. */
import { obtain, SystemError, ENOTDIR } from './abi/errno.ts';
import { Cause, Signal } from './abi/signals.ts';
import { monotonicTime } from './clock.ts';
import { Emitter } from '../base/emitter.ts';
import { Directory } from './fs/directory.ts';
import { Files } from './fs/files.ts';
import type { Inode } from './fs/inode.ts';
import { type Credentials, ROOT } from './fs/permissions.ts';
import { type Caller, resolve } from './fs/resolve.ts';
import { Volume } from './fs/volume.ts';
import { createDevices } from './io/devices.ts';
import type { OpenFile } from './io/open-file.ts';
import { launch } from './native/launch.ts';
import { type NativeProgram, NativePrograms } from './native/program.ts';
import type { Environment } from './process/command.ts';
import { execute } from './process/exec.ts';
import { exit } from './process/exit.ts';
import type { Probe } from './process/probe.ts';
import { DEFAULT_UMASK, type Process, type ProcessState } from './process/process.ts';
import { ProcessTable } from './process/table.ts';
import { createProcfs } from './procfs/procfs.ts';
import { LoadAverage } from './sched/load-average.ts';
import { Scheduler } from './sched/scheduler.ts';
import type { Tracer } from './syscalls/trace.ts';
import { Terminal, type WindowSize } from './tty/terminal.ts';
import { MemoryPool } from './wasm/memory-pool.ts';

const Device = { ROOT: 0x801, DEV: 5, PROC: 22, ANONYMOUS: 14 };

/** Listeners are called in the middle of system calls: they should only take note. */
export interface KernelEvents {
  /** A process has begun to read a directory. */
  listed: [pid: number, path: string];
  chdir: [pid: number, path: string];
  /** A process has made a directory or a symbolic link, or has given something a new name. */
  named: [pid: number, directory: Directory, name: string];
  /** A process has started, changed program, stopped, continued or ended. */
  processes: [];
  /** A process has replaced its program. */
  executed: [process: Process];
  /** The content, entries or attributes of a file outside /dev and /proc have changed. */
  file: [inode: Inode];
  /** `exec` has failed for want of this file, which may be a script's interpreter. */
  unfound: [process: Process, path: string];
  /** A program is about to write this to its standard error, wherever that leads. */
  complaint: [process: Process, bytes: () => Uint8Array];
  /** A program has trapped or thrown, and has been ended. */
  crash: [pid: number, error: unknown];
}

export interface SpawnOptions {
  readonly argv: readonly string[];
  /** By default `argv[0]`, found through PATH. */
  readonly path?: string;
  readonly env: Environment;
  readonly cwd: string;
  readonly user: Credentials;
  /** A terminal also becomes the controlling terminal. */
  readonly stdio: Terminal | readonly [OpenFile, OpenFile, OpenFile];
}

export interface ProcessInfo {
  readonly pid: number;
  readonly ppid: number;
  readonly pgid: number;
  readonly sid: number;
  readonly uid: number;
  readonly name: string;
  readonly argv: readonly string[];
  readonly state: ProcessState;
  readonly cwd: string;
}

export class Kernel {
  readonly events = new Emitter<KernelEvents>();
  readonly root = new Directory(new Volume(Device.ROOT, (inode) => this.events.emit('file', inode)), 0o755, ROOT);
  /** Holds pipes. */
  readonly anonymous = new Volume(Device.ANONYMOUS);
  readonly scheduler = new Scheduler();
  readonly load = new LoadAverage(this.scheduler);
  readonly memory = new MemoryPool();
  readonly nativePrograms = new NativePrograms();
  readonly table = new ProcessTable(this);
  /** Starting a program needs every kind of thread, so the threads reach these two through the kernel. */
  readonly execute = execute;
  readonly launch = launch;
  tracer: Tracer | undefined;
  probe: Probe | undefined;
  private readonly pts: Directory;

  constructor(readonly hostname: string) {
    const { dev, pts } = createDevices(new Volume(Device.DEV), this.root.volume);
    this.pts = pts;
    this.root.addLinks(1);
    this.root.add('dev', dev);
    this.root.add('proc', createProcfs(this, new Volume(Device.PROC)));
  }

  /** In milliseconds. */
  get uptime(): number {
    return monotonicTime() - this.table.init.startedAt;
  }

  /** What is created through it belongs to `user`. */
  files(user = ROOT): Files {
    return new Files(this.host(user));
  }

  install(path: string, program: NativeProgram): void {
    const files = this.files();
    files.mkdir(path.slice(0, path.lastIndexOf('/') + 1));
    files.remove(path);
    files.writeFile(path, this.nativePrograms.register(path, program), 0o755);
  }

  createTerminal(size: WindowSize, output: (bytes: Uint8Array) => void): Terminal {
    return new Terminal(this.pts, size, output);
  }

  /** Starts a new session, as a child of init. */
  spawn({ argv, path = argv[0] ?? '', env, cwd, user, stdio }: SpawnOptions): Process {
    const directory = obtain(resolve(this.host(ROOT), this.root, cwd, true), cwd);
    if (!(directory instanceof Directory)) throw new SystemError(ENOTDIR, cwd);
    const process = this.table.createLeader(user);
    process.cwd = directory;
    const streams = stdio instanceof Terminal ? Array<OpenFile>(3).fill(stdio.attach(process)) : stdio;
    streams.forEach((file, fd) => process.descriptors.set(fd, file));
    launch(process, path, argv, env);
    return process;
  }

  processes(): ProcessInfo[] {
    return this.table.all().map(({ pid, parent, group, session, user, command, state, cwd }) => ({
      pid,
      ppid: parent?.pid ?? 0,
      pgid: group.id,
      sid: session.id,
      uid: user.uid,
      name: command.name,
      argv: command.argv,
      state,
      cwd: cwd.path(),
    }));
  }

  /** A negative pid names a process group. */
  kill(pid: number, signal: number): void {
    (pid < 0 ? this.table.group(-pid) : this.table.get(pid))?.signal(signal);
  }

  /** Ends every process at once. No timer is left to keep the host alive. */
  shutdown(): void {
    for (const process of this.table.all()) {
      if (process.state === 'running') process.signal(Signal.KILL);
      else exit(process, { cause: Cause.KILLED, status: Signal.KILL });
    }
  }

  private host(user: Credentials): Caller {
    return { pid: 0, user, umask: DEFAULT_UMASK, root: this.root, cwd: this.root };
  }
}
