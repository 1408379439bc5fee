/**
 * Runs a WebAssembly program. Most system calls return at once. For the others the program is suspended: it saves its
 * call stack in its own memory (see `abi/frames.ts`), and later resumes with the call's result. Loops also suspend it
 * now and then, so that a time slice can end and signals are heard.
 */
import { EINTR, ENOMEM, ERESTARTSYS } from '../abi/errno.ts';
import { State } from '../abi/frames.ts';
import type { GuestMemory } from '../abi/guest-memory.ts';
import { ActionFlag } from '../abi/signals.ts';
import type { Process } from '../process/process.ts';
import { Resource } from '../process/resources.ts';
import type { Thread } from '../process/thread.ts';
import type { Outcome } from '../sched/wait.ts';
import { handlerFor } from '../syscalls/table.ts';
import { isTraced, trace } from '../syscalls/trace.ts';
import { AddressSpace } from './address-space.ts';
import type { Exports, Image } from './image.ts';

/** Reading the clock costs as much as a quick call does. */
const CALLS_BETWEEN_CLOCK_READINGS = 16;

export class WasmThread implements Thread {
  readonly memory: GuestMemory;
  private readonly space: AddressSpace;
  private exports: Exports | undefined;
  private phase: 'new' | 'executing' | 'in a call' | 'in a loop' = 'new';
  /** Of the call that the program is being suspended in. */
  private outcome: Outcome = 0;
  private calls = 0;

  constructor(
    readonly process: Process,
    image: Image,
  ) {
    const limit = (): number => process.resources.soft(Resource.MEMORY);
    this.space = new AddressSpace(process.kernel.memory, image, this.syscall.bind(this), limit);
    this.memory = this.space.memory;
  }

  get memorySize(): number {
    return this.space.size;
  }

  prepare(): void {
    this.space.enter();
  }

  resume(result: number): Outcome {
    const { command, signals } = this.process;
    const { phase, space } = this;
    const argv = phase === 'new' ? space.load(command.argv, command.environment) : 0;
    const exports = (this.exports = space.enter());
    exports.__stack_pointer.value = space.stackPointer;
    this.phase = 'executing';
    let throwing = false;
    if (phase === 'new') exports._start(command.argv.length, argv);
    else if (phase === 'in a call') throwing = endsInLongjmp(() => exports.__resume(this.deliver(result), false));
    else if (signals.due('handled')) throwing = endsInLongjmp(exports.__run_handlers);
    while (exports.__state.value !== State.SUSPENDING) throwing = endsInLongjmp(() => exports.__resume(0, throwing));

    exports.__state.value = State.RUNNING;
    space.keepFrames(exports.__stack_pointer.value);
    if (this.phase !== 'executing') return this.outcome;
    this.phase = 'in a loop';
    return 0;
  }

  release(): void {
    this.space.release(this.phase === 'executing');
  }

  /** Returns the child's pid. The program must be suspended. */
  fork(): number {
    const { table, memory } = this.process.kernel;
    if (memory.free < this.memorySize) {
      table.refuseFork(this.process.group);
      return -ENOMEM;
    }
    const child = table.createChild(this.process);
    if (typeof child === 'number') return child;
    const thread = new WasmThread(child, this.space.image);
    thread.phase = this.phase;
    child.start(thread);
    thread.space.copyFrom(this.space);
    return child.pid;
  }

  private syscall(number: number, a: number, b: number, c: number, d: number, e: number, f: number): number {
    const { signals, kernel } = this.process;
    const outcome = handlerFor(number)(this, a, b, c, d, e, f);
    if (kernel.tracer && isTraced(number, a, outcome))
      trace(kernel.tracer, this.process, this.memory, number, [a, b, c, d]);
    const readsClock = ++this.calls % CALLS_BETWEEN_CLOCK_READINGS === 0;
    const mustYield = signals.due('unhandled') || (readsClock && kernel.scheduler.sliceIsOver());
    if (typeof outcome === 'number' && !mustYield) return this.deliver(outcome);
    this.outcome = outcome;
    this.phase = 'in a call';
    if (this.exports) this.exports.__state.value = State.SUSPENDING;
    return 0;
  }

  /** Tells the C library whether to run a signal handler before it uses the result. */
  private deliver(result: number): number {
    const { signals } = this.process;
    const signal = signals.due('handled');
    this.memory.setInt(this.space.image.attention, signal);
    if (!signal) signals.endTemporaryMask();
    else if (result === -ERESTARTSYS && !(signals.action(signal).flags & ActionFlag.RESTART)) return -EINTR;
    return result;
  }
}

/** A `longjmp` is a WebAssembly exception. Its target is in one of the frames that are still waiting. */
function endsInLongjmp(run: () => void): boolean {
  try {
    run();
    return false;
  } catch (error) {
    if (error instanceof Error) throw error;
    return true;
  }
}
