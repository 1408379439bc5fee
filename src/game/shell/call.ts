/**
 * One use of `gsh`, from the orchestrator's side. It is a generator that yields two kinds of things: system calls, as
 * any TypeScript program does, and steps for the calling shell to run. Both are answered with a number.
 */
import type { Values } from '../../base/words.ts';
import type { ProgramContext } from '../../kernel/native/context.ts';
import type { Outcome } from '../../kernel/sched/wait.ts';
import type { Observer } from '../line/observer.ts';
import type { Engine } from '../state/engine.ts';
import { Place } from '../state/layout.ts';
import { makeRoom } from '../state/reserve.ts';
import { type Colour, paint } from '../text/colour.ts';
import { bareText, type Display, displayOf } from '../text/display.ts';
import type { MessageName } from '../text/messages.ts';
import type { Agenda } from './agenda.ts';

export class Step {
  constructor(readonly code: string) {}
}

export type Flow<Result> = Generator<Outcome | Step, Result, number>;

export interface Hook {
  readonly mission: string;
  readonly name: string;
  /** Part of the shell's start, part of a mission's start, or neither. */
  readonly stage?: 'shell' | 'mission';
}

export class Call {
  /** The script that the shell is sourcing for this call. */
  hook: Hook | undefined;

  constructor(
    readonly engine: Engine,
    /** These two are the same for every call of a game. */
    readonly agenda: Agenda,
    readonly observer: Observer,
    readonly id: number,
    /** The shell or subshell that runs the steps. */
    readonly shellPid: number,
    /** The orchestrator's process. There is a new one after each step. */
    public program: ProgramContext,
  ) {}

  get inSubshell(): boolean {
    return this.shellPid !== this.engine.shell.pid;
  }

  get display(): Display {
    return displayOf(this.program, this.engine.plain);
  }

  /** Has the shell run some code, and returns its status. */
  *shell(code: string): Flow<number> {
    return yield new Step(code);
  }

  /** Lends a file that the shell can read and write. */
  *withFile<Result>(content: string, use: (path: string) => Flow<Result>): Flow<Result> {
    const files = this.engine.kernel.files();
    const path = `${Place.EXCHANGE}/${this.id}`;
    makeRoom(this.engine.kernel);
    files.writeFile(path, content, 0o666);
    try {
      return yield* use(path);
    } finally {
      files.remove(path);
    }
  }

  /** `run` is given the redirection to add to its command. */
  *capture(run: (redirection: string) => Flow<number>): Flow<{ status: number; output: string }> {
    const { world } = this.engine;
    return yield* this.withFile('', function* (path) {
      const status = yield* run(`>| ${path}`);
      return { status, output: world.read(path) ?? '' };
    });
  }

  paint(colour: Colour | undefined, text: string): string {
    return colour && this.program.env.GSH_COLOR ? text.replace(/.+/g, (line) => paint(colour, line)) : text;
  }

  *print(text: string): Flow<void> {
    yield* this.program.print(text);
  }

  *tell(name: MessageName, values?: Values, colour?: Colour): Flow<void> {
    yield* this.program.print(this.paint(colour, this.fit(this.engine.say(name, values), 1)));
  }

  *warn(name: MessageName, values?: Values): Flow<void> {
    yield* this.program.printError(this.paint('yellow', this.fit(this.engine.say(name, values), 2)));
  }

  private fit(text: string, fd: number): string {
    return this.program.isTerminal(fd) ? bareText(text, this.display) : `${text}\n`;
  }
}
