/**
 * Runs a WebAssembly program. Most system calls return at once. For the others Asyncify unwinds the stack into the
 * process's memory, and later rewinds it to the same call, which then returns its result.
 */
import { EINTR, ENOMEM, ERESTARTSYS } from '../abi/errno.ts';
import type { GuestMemory } from '../abi/guest-memory.ts';
import { ActionFlag } from '../abi/signals.ts';
import { SYSCALL_NUMBERS } from '../abi/syscall-numbers.ts';
import type { Process } from '../process/process.ts';
import { Resource } from '../process/resources.ts';
import type { Thread } from '../process/thread.ts';
import type { Outcome } from '../sched/wait.ts';
import { handlerFor } from '../syscalls/table.ts';
import { AddressSpace, UNWIND_HEADER, type UnwoundStack } from './address-space.ts';
import type { Exports, Image } from './image.ts';

/** Reading the clock costs as much as a quick call does. */
const CALLS_BETWEEN_CLOCK_READINGS = 16;

/** Where a call stack starts: `_start`, or `__call` with this address. */
type Entry = 'start' | number;

export class WasmThread implements Thread {
  readonly memory: GuestMemory;
  private readonly space: AddressSpace;
  private exports: Exports | undefined;
  private phase: 'new' | 'executing' | 'unwinding' | 'unwound' | 'rewinding' = 'new';
  private entry: Entry = 'start';
  /** The stacks that are waiting for a call on a new stack to return, the outermost first. */
  private outerStacks: readonly (UnwoundStack & { readonly entry: Entry })[] = [];
  /** Carries the outcome of a call out through the unwinding, and its result back in. */
  private outcome: Outcome = 0;
  private result = 0;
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
    const { argv, environment } = this.process.command;
    const argvAddress = this.phase === 'new' && this.entry === 'start' ? this.space.load(argv, environment) : 0;
    const exports = (this.exports = this.space.enter());
    this.result = result;
    for (;;) {
      exports.__stack_pointer.value = this.space.stackPointer;
      if (this.phase === 'unwound') exports.asyncify_start_rewind(UNWIND_HEADER);
      this.phase = this.phase === 'unwound' ? 'rewinding' : 'executing';
      if (this.entry === 'start') exports._start(argv.length, argvAddress);
      else callUntilLongjmp(exports, this.entry);
      if (this.finishUnwinding(exports)) return this.outcome;
      this.returnToOuterStack();
    }
  }

  release(): void {
    this.space.release(this.phase !== 'unwound' && this.phase !== 'new');
  }

  /** Returns the child's pid. The stack must be unwound. */
  fork(): number {
    const { table, memory } = this.process.kernel;
    if (memory.free < this.memorySize) {
      table.refuseFork(this.process.group);
      return -ENOMEM;
    }
    const child = table.createChild(this.process);
    if (typeof child === 'number') return child;
    const thread = new WasmThread(child, this.space.image);
    thread.phase = 'unwound';
    thread.entry = this.entry;
    thread.outerStacks = this.outerStacks;
    child.start(thread);
    thread.space.copyFrom(this.space);
    return child.pid;
  }

  /** Sets the unwound stack aside, so that the next `resume` starts an empty one. */
  callOnNewStack(call: number): number {
    this.outerStacks = [...this.outerStacks, { ...this.space.saveStack(), entry: this.entry }];
    this.entry = call;
    this.phase = 'new';
    return 0;
  }

  private returnToOuterStack(): void {
    const outer = this.outerStacks.at(-1);
    if (!outer) throw new WebAssembly.RuntimeError('The program returned without exiting');
    this.outerStacks = this.outerStacks.slice(0, -1);
    this.space.restoreStack(outer);
    this.entry = outer.entry;
    this.phase = 'unwound';
    this.result = 0;
  }

  private finishUnwinding(exports: Exports): boolean {
    if (this.phase !== 'unwinding') return false;
    exports.asyncify_stop_unwind();
    this.phase = 'unwound';
    return true;
  }

  private syscall(number: number, a: number, b: number, c: number, d: number, e: number, f: number): number {
    if (this.phase === 'rewinding') {
      this.exports?.asyncify_stop_rewind();
      this.phase = 'executing';
      return this.deliver(this.result);
    }
    const { signals, kernel } = this.process;
    const outcome = handlerFor(number)(this, a, b, c, d, e, f);
    const readsClock = number === SYSCALL_NUMBERS.tick || ++this.calls % CALLS_BETWEEN_CLOCK_READINGS === 0;
    const mustYield = signals.due('unhandled') || (readsClock && kernel.scheduler.sliceIsOver());
    if (typeof outcome === 'number' && !mustYield) return this.deliver(outcome);
    this.outcome = outcome;
    this.phase = 'unwinding';
    this.space.prepareToUnwind(this.exports?.__stack_pointer.value ?? 0);
    this.exports?.asyncify_start_unwind(UNWIND_HEADER);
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

/** A `longjmp` is an exception. The C library throws it again on the outer stack. */
function callUntilLongjmp(exports: Exports, call: number): void {
  try {
    exports.__call(call);
  } catch (error) {
    if (error instanceof Error) throw error;
  }
}
