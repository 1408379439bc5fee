import type { Outcome } from '../sched/wait.ts';

/** The program that a process runs: WebAssembly, or a TypeScript generator. */
export interface Thread {
  /** Bytes that it holds. */
  readonly memorySize: number;
  /** Gets its memory ready for a blocked call to be tried again. */
  prepare(): void;
  /** Hands over the result of its last call, and runs until one that the kernel has to look at. */
  resume(result: number): Outcome;
  release(): void;
}
