/** Gathers what bash tells of one line, and what its commands read and write. It keeps a bounded amount. */
import { Note, type ShellNote } from '../../kernel/abi/shell-notes.ts';
import { monotonicTime } from '../../kernel/clock.ts';
import type { OpenFile } from '../../kernel/io/open-file.ts';
import { STDERR, STDIN, STDOUT } from '../../kernel/process/descriptors.ts';
import type { Process } from '../../kernel/process/process.ts';
import { TerminalFile } from '../../kernel/tty/terminal-file.ts';
import type { Head, Step, Turn } from './picture.ts';
import { Tap, visible } from './tap.ts';

const MOST_TURNS = 3;
const MOST_PARTS = 80;

type Taps = readonly [Tap, Tap, Tap];

interface Run {
  readonly words: string[];
  readonly startedAt: number;
  moreWords: number;
  process: Process;
  taps: Taps;
  status?: number;
}

type Command = Omit<Step, 'turns' | 'count'> & { readonly runs: Run[]; count: number };

function tapsOf({ descriptors }: Process): Taps {
  return [new Tap(descriptors.get(STDIN)), new Tap(descriptors.get(STDOUT)), new Tap(descriptors.get(STDERR))];
}

export const isGames = ([name = '']: readonly string[]): boolean => /^_*gsh(_|$)/.test(name);

export class Recording {
  private readonly startedAt = monotonicTime();
  private readonly parts: (Command | Head)[] = [];
  private numbered: Command[] = [];
  /** Those of substitutions, until the command that they belong to is known. */
  private readonly unplaced: Command[] = [];
  private readonly inner = new Map<string, Command>();
  private readonly running = new WeakMap<Process, Run>();
  private joint = '';
  private depth = 0;

  constructor(readonly shell: Process) {}

  hear(process: Process, { kind, number, text, count }: ShellNote): boolean {
    if (!this.descends(process, this.shell, this.startedAt)) return false;
    const run = this.running.get(process);
    if (kind === Note.RUN) return this.begin(process, this.numbered[number] ?? this.innerCommand(visible(text)));
    if (kind === Note.ARGUMENT) run?.words.push(visible(text));
    else if (kind === Note.MORE_WORDS && run) run.moreWords = number;
    else if (kind === Note.MORE_RUNS && this.numbered[number]) this.numbered[number].count += count;
    else if (kind === Note.REDIRECTED && run) run.taps = tapsOf(process);
    else if (kind === Note.FORKED) this.handOver(process);
    else if (kind === Note.STATUS && run) {
      run.status = number;
      this.running.delete(process);
    } else this.shape(kind, text);
    return true;
  }

  moved(process: Process, fd: number, file: OpenFile, bytes: Uint8Array): void {
    for (let owner: Process | undefined = process; owner; owner = owner === this.shell ? undefined : owner.parent) {
      const run = this.running.get(owner);
      if (!run) continue;
      if (!this.descends(process, owner, run.startedAt)) return;
      const [input, output, errors] = run.taps;
      // What is typed may be a password.
      if (fd === STDIN) return file === input.file && !(file instanceof TerminalFile) ? input.take(bytes) : undefined;
      if (fd === STDERR && file === errors.file) errors.take(bytes);
      else if (file === output.file && (fd === STDOUT || !file.readable)) output.take(bytes);
      return;
    }
  }

  /** `cwd` is where the line began. */
  describe(cwd: string): (Step | Head)[] {
    return [...this.parts, ...this.unplaced].map((part) => {
      if (part.type === 'head') return part;
      const { runs, ...step } = part;
      return { ...step, turns: runs.map((run) => this.turnOf(run, cwd)) };
    });
  }

  private turnOf({ words, moreWords, status, process, taps: [input, output, errors] }: Run, cwd: string): Turn {
    const isShown = !isGames(words);
    const [said, complained] = [output.describe(cwd, isShown), errors.describe(cwd, isShown)];
    const isJoined = errors.file === output.file && !['terminal', 'closed'].includes(said.end);
    return {
      words,
      moreWords,
      status: status ?? (process === this.shell ? undefined : process.status),
      streams: [
        input.describe(cwd, isShown && !(input.file instanceof TerminalFile)),
        said,
        isJoined ? { end: 'output', flow: complained.flow } : complained,
      ],
    };
  }

  private shape(kind: number, text: string): void {
    const { joint, depth } = this;
    // Lines that are pasted together have no prompt between them.
    if (kind === Note.LINE) [this.numbered, this.joint, this.depth] = [[], this.parts.length ? ';' : '', 0];
    else if (kind === Note.JOINT) this.joint = text;
    else if (kind === Note.TAIL) this.depth--;
    else if (kind === Note.HEAD) {
      this.add({ type: 'head', text: visible(text), joint, depth });
      this.depth++;
    } else if (kind === Note.COMMAND_TEXT) {
      const command: Command = { type: 'step', text: visible(text), joint, depth, isInner: false, runs: [], count: 0 };
      this.numbered.push(command);
      this.add(command);
    }
  }

  private add(part: Command | Head): void {
    if (this.parts.length < MOST_PARTS) this.parts.push(part);
    this.joint = '';
  }

  private innerCommand(text: string): Command | undefined {
    if (!this.inner.has(text) && this.inner.size < MOST_PARTS / 4) {
      const command: Command = { type: 'step', text, joint: '', depth: 0, isInner: true, runs: [], count: 0 };
      this.inner.set(text, command);
      this.unplaced.push(command);
    }
    return this.inner.get(text);
  }

  private begin(process: Process, command: Command | undefined): boolean {
    this.running.delete(process);
    if (!command) return false;
    let at = command.isInner ? -1 : this.parts.indexOf(command);
    while (at > 0 && this.parts[at]?.joint === '|') at--;
    if (at >= 0)
      this.parts.splice(at, 0, ...this.unplaced.splice(0).map((one) => Object.assign(one, { depth: command.depth })));
    if (++command.count > MOST_TURNS) return false;
    const run: Run = { words: [], moreWords: 0, startedAt: monotonicTime(), process, taps: tapsOf(process) };
    command.runs.push(run);
    this.running.set(process, run);
    return true;
  }

  private handOver(child: Process): void {
    const run = child.parent && this.running.get(child.parent);
    if (!run) return;
    this.running.delete(run.process);
    this.running.set((run.process = child), run);
    run.taps = tapsOf(child);
  }

  /** Whether it is `ancestor`, or comes of a child that this has had since then. Earlier jobs do not. */
  private descends(process: Process, ancestor: Process, since: number): boolean {
    let child = process;
    while (child !== ancestor && child.parent && child.parent !== ancestor) child = child.parent;
    return child === ancestor || (child.parent === ancestor && child.startedAt >= since);
  }
}
