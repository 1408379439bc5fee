import { SystemError } from '../abi/errno.ts';
import { STDERR } from '../process/descriptors.ts';
import { exitWithStatus } from '../process/exit.ts';
import type { Process } from '../process/process.ts';
import type { Thread } from '../process/thread.ts';
import { onceSuspended, type Outcome } from '../sched/wait.ts';
import { encode } from '../../base/text.ts';
import { ProgramContext } from './context.ts';
import type { NativeProgram, Task } from './program.ts';

const FAILURE = 1;

/** Runs a TypeScript program. A SystemError that it does not catch is reported as C programs report theirs. */
export class NativeThread implements Thread {
  readonly memorySize = 0;
  private task: Task<number> | undefined;

  constructor(
    private readonly process: Process,
    private readonly program: NativeProgram,
  ) {}

  prepare(): void {}

  resume(result: number): Outcome {
    const { process } = this;
    let status = FAILURE;
    try {
      this.task ??= this.program(new ProgramContext(process));
      const step = this.task.next(result);
      if (!step.done) return step.value;
      status = step.value;
    } catch (error) {
      if (!(error instanceof SystemError)) throw error;
      const name = process.command.argv[0]?.split('/').at(-1);
      process.descriptors.get(STDERR)?.write(encode(error.reportedBy(name)), process);
    }
    return onceSuspended(() => exitWithStatus(process, status));
  }

  release(): void {
    try {
      // Each `yield` in a `finally` block abandons that block, and goes on to the next one out.
      while (this.task && !this.task.return(FAILURE).done);
    } catch (error) {
      this.process.kernel.events.emit('crash', this.process.pid, error);
    }
  }
}
