/**
 * A program written in TypeScript is a generator: it yields each call that may block, and gets its result back. It
 * has no signal handlers. A fatal signal ends it at a `yield`; its `finally` blocks then run, but cannot wait.
 */
import type { Outcome } from '../sched/wait.ts';
import { decode, encode } from '../../base/text.ts';
import type { ProgramContext } from './context.ts';

export type Task<Result> = Generator<Outcome, Result, number>;

/** Returns its exit status. */
export type NativeProgram = (context: ProgramContext) => Task<number>;

/** As Linux's binfmt_misc: gives the program that runs an executable file, if it knows the file's format. */
export type Interpreter = (content: Uint8Array) => NativeProgram | undefined;

const MAGIC = '\0shellkeep\0';
const LONGEST_FILE = 512;

/** The file of such a program only names it. So it can be copied, moved and saved like any executable. */
export class NativePrograms {
  private readonly programs = new Map<string, NativeProgram>();
  private readonly interpreters: Interpreter[] = [];

  /** Returns the content of its file. */
  register(name: string, program: NativeProgram): Uint8Array {
    this.programs.set(MAGIC + name, program);
    return encode(MAGIC + name);
  }

  addInterpreter(interpreter: Interpreter): void {
    this.interpreters.push(interpreter);
  }

  /** For a file that the kernel cannot run itself. */
  interpret(content: Uint8Array): NativeProgram | undefined {
    return this.interpreters.map((interpreter) => interpreter(content)).find(Boolean);
  }

  find(content: Uint8Array): NativeProgram | undefined {
    return content.length <= LONGEST_FILE ? this.programs.get(decode(content)) : undefined;
  }
}
