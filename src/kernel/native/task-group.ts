/** Lets a TypeScript program wait for several things at once, as threads would. */
import { type Outcome, WaitQueue, waitOn } from '../sched/wait.ts';
import type { Task } from './program.ts';

export class TaskGroup<Result> {
  /** With the result that each is to be given next, or the call that it is blocked in. */
  private readonly tasks = new Map<Task<Result | undefined>, Outcome>();
  private readonly added = new WaitQueue();

  /** May be called from outside the program, at any time. */
  add(task: Task<Result | undefined>): void {
    this.tasks.set(task, 0);
    this.added.wakeAll();
  }

  /** Until a task returns something. */
  *run(): Task<Result> {
    for (;;) {
      yield this.whenOneIsReady();
      for (const [task, outcome] of [...this.tasks]) {
        if (typeof outcome !== 'number') continue;
        const step = task.next(outcome);
        if (!step.done) this.tasks.set(task, step.value);
        else if (step.value === undefined) this.tasks.delete(task);
        else return step.value;
      }
    }
  }

  private whenOneIsReady(): Outcome {
    const queues = [this.added];
    let deadline = Infinity;
    let isReady = false;
    for (const [task, previous] of this.tasks) {
      const outcome = typeof previous === 'number' ? previous : previous.retry();
      this.tasks.set(task, outcome);
      if (typeof outcome === 'number') {
        isReady = true;
      } else {
        queues.push(...outcome.queues);
        deadline = Math.min(deadline, outcome.deadline);
      }
    }
    return isReady ? 0 : waitOn(queues, () => this.whenOneIsReady(), deadline);
  }
}
