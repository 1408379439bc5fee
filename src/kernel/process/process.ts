/** A process: what it owns, and the loop that runs it between one sleep and the next. */
import { Cause, hasSignal, Signal } from '../abi/signals.ts';
import { monotonicTime } from '../clock.ts';
import type { Directory } from '../fs/directory.ts';
import type { Credentials } from '../fs/permissions.ts';
import type { Caller } from '../fs/resolve.ts';
import type { Kernel } from '../kernel.ts';
import type { Runnable } from '../sched/scheduler.ts';
import type { Timer } from '../sched/timers.ts';
import { type Outcome, type Sleeper, type Wait, WaitQueue } from '../sched/wait.ts';
import type { Alarm } from './alarm.ts';
import type { Command } from './command.ts';
import { Descriptors } from './descriptors.ts';
import { crash, exit } from './exit.ts';
import type { ProcessGroup, Session } from './groups.ts';
import { Resources } from './resources.ts';
import { FROM_KERNEL, SignalState, STOP_SIGNALS } from './signal-state.ts';
import type { Thread } from './thread.ts';
import { type Change, notifyParent } from './wait-for-child.ts';

export const DEFAULT_UMASK = 0o022;

/** A running process is either executing or in the scheduler's queue. */
export type ProcessState = 'running' | 'sleeping' | 'stopped' | 'zombie';

export class Process implements Caller, Runnable, Sleeper {
  state: ProcessState = 'sleeping';
  /** Only init and the dead have none. */
  thread: Thread | undefined;
  command: Command;
  hasExecuted = false;

  readonly children = new Set<Process>();
  /** Woken when a child has a change to report. */
  readonly childChanges = new WaitQueue();
  /** What `wait` has yet to tell the parent. */
  unreported: Change | undefined;
  /** The status as a shell reports it: 128 plus the signal, if one ended it. */
  readonly exited: Promise<number>;
  /** The same, once there is one. */
  status: number | undefined;
  announceExit: (status: number) => void = () => {};

  readonly root: Directory;
  cwd: Directory;
  user: Credentials;
  umask: number;
  nice: number;
  readonly resources: Resources;
  readonly descriptors: Descriptors;
  readonly signals: SignalState;
  readonly alarms = new Map<number, Alarm>();

  readonly startedAt = monotonicTime();
  cpuTime = 0;
  childrenCpuTime = 0;

  /** The result that the thread is to be given next, or the call that it is blocked in. */
  private outcome: Outcome = 0;
  private sleepTimer: Timer | undefined;

  /** Inherits from `parent` what `fork` passes on. Only the process table calls this. */
  constructor(
    readonly kernel: Kernel,
    readonly pid: number,
    public group: ProcessGroup,
    public parent: Process | undefined,
    user: Credentials,
  ) {
    this.user = user;
    this.root = kernel.root;
    this.cwd = parent?.cwd ?? kernel.root;
    this.umask = parent?.umask ?? DEFAULT_UMASK;
    this.nice = parent?.nice ?? 0;
    this.command = parent?.command ?? { name: 'init', argv: ['/sbin/init'], environment: [] };
    this.resources = new Resources(parent?.resources);
    this.descriptors = new Descriptors(this.resources, parent?.descriptors);
    this.signals = new SignalState(parent?.signals);
    this.exited = new Promise((resolve) => (this.announceExit = resolve));
  }

  get session(): Session {
    return this.group.session;
  }

  start(thread: Thread): void {
    this.thread = thread;
    this.wake();
    this.kernel.events.emit('processes');
  }

  /** Only marks the signal: the process acts on it when it next runs. */
  signal(signal: number, origin = FROM_KERNEL): void {
    if (!this.thread) return;
    const { signals } = this;
    if (STOP_SIGNALS.includes(signal)) signals.pending.delete(Signal.CONT);
    if (signal === Signal.CONT) for (const stop of STOP_SIGNALS) signals.pending.delete(stop);
    if (this.state === 'stopped' && (signal === Signal.CONT || signal === Signal.KILL)) {
      this.state = 'sleeping';
      this.unreported = undefined;
      if (signal === Signal.CONT) notifyParent(this, { cause: Cause.CONTINUED, status: signal });
      this.wake();
    }
    if (signals.effect(signal) === 'ignore' && !hasSignal(signals.mask, signal)) return;
    signals.pending.set(signal, origin);
    this.wake();
  }

  wake(): void {
    if (this.state !== 'sleeping') return;
    this.leaveQueues();
    this.state = 'running';
    this.kernel.scheduler.enqueue(this, 'woken');
  }

  leaveQueues(): void {
    if (typeof this.outcome !== 'number') for (const queue of this.outcome.queues) queue.sleepers.delete(this);
    if (this.sleepTimer) this.kernel.scheduler.timers.cancel(this.sleepTimer);
    this.sleepTimer = undefined;
  }

  run(): void {
    const { scheduler } = this.kernel;
    let hasRun = false;
    const overtime = this.resources.chargeTime(this.cpuTime);
    if (overtime) this.signal(overtime);
    try {
      while (this.obeySignals() && this.thread) {
        if (typeof this.outcome !== 'number') {
          this.thread.prepare();
          const outcome = (this.outcome = this.outcome.retry());
          if (typeof outcome === 'number' || this.signals.due('unhandled')) continue;
          if (!outcome.interrupted || !this.signals.due('handled')) return this.sleep(outcome);
          this.outcome = outcome.interrupted();
        } else if (hasRun && scheduler.sliceIsOver()) {
          return scheduler.enqueue(this, 'preempted');
        } else {
          hasRun = true;
          this.outcome = this.thread.resume(this.outcome);
        }
      }
    } catch (error) {
      crash(this, error);
    }
  }

  private sleep({ queues, deadline }: Wait): void {
    this.state = 'sleeping';
    for (const queue of queues) queue.sleepers.add(this);
    if (deadline !== Infinity) this.sleepTimer = this.kernel.scheduler.timers.add(deadline, () => this.wake());
  }

  /** Applies the signals that have no handler. Returns whether the process is still running. */
  private obeySignals(): boolean {
    const { signals } = this;
    for (let signal; this.state === 'running' && (signal = signals.due('unhandled'));) {
      signals.take(signal);
      const effect = signals.effect(signal);
      if (effect === 'terminate') {
        exit(this, { cause: Cause.KILLED, status: signal });
      } else if (effect === 'stop' && (signal === Signal.STOP || !this.group.isOrphaned())) {
        this.state = 'stopped';
        notifyParent(this, { cause: Cause.STOPPED, status: signal });
      }
    }
    return this.state === 'running';
  }
}
