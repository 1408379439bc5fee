/** The processes of the player's terminal, as a tree. Those that end within a moment are never shown. */
import { monotonicTime } from '../../kernel/clock.ts';
import type { Kernel } from '../../kernel/kernel.ts';
import type { Process } from '../../kernel/process/process.ts';
import type { Terminal } from '../../kernel/tty/terminal.ts';

const SHOWN_AFTER_MILLISECONDS = 400;
const MOST_JOBS = 60;
const MOST_EYES = 24;
const COMMAND_CHARACTERS = 120;

export interface Job {
  readonly pid: number;
  /** 0 for a child of the shell, and for an orphan. */
  readonly depth: number;
  readonly command: string;
  readonly state: 'foreground' | 'background' | 'stopped';
}

export interface Jobs {
  /** Each parent is followed by its descendants. */
  readonly shown: readonly Job[];
  readonly total: number;
}

/** A script goes by its own name, as in `ps`, and not by its interpreter's. */
function commandOf({ command: { name, argv } }: Process): string {
  const own = argv.findIndex((word) => word.slice(word.lastIndexOf('/') + 1).startsWith(name));
  return [name, ...argv.slice(Math.max(0, own) + 1)].join(' ').slice(0, COMMAND_CHARACTERS);
}

/** `unsettled` says that a process is still too young to be shown. */
export function listJobs(terminal: Terminal, include: { foreground: boolean }): Jobs & { unsettled: boolean } {
  const shell = terminal.leader;
  const isJob = (process: Process): boolean =>
    process !== shell &&
    process.session === shell?.session &&
    process.state !== 'zombie' &&
    (include.foreground || process.group !== terminal.foreground);
  const all = shell?.kernel.table.all().filter(isJob) ?? [];
  const settled = new Set(all.filter(({ startedAt }) => monotonicTime() - startedAt >= SHOWN_AFTER_MILLISECONDS));

  const shown: Job[] = [];
  const add = (process: Process, depth: number): void => {
    if (shown.length >= MOST_JOBS || !settled.has(process)) return;
    const running = process.group === terminal.foreground ? 'foreground' : 'background';
    const state = process.state === 'stopped' ? 'stopped' : running;
    shown.push({ pid: process.pid, depth, command: commandOf(process), state });
    for (const child of process.children) add(child, depth + 1);
  };
  for (const process of settled) if (!process.parent || !settled.has(process.parent)) add(process, 0);
  return { shown, total: settled.size, unsettled: settled.size < all.length };
}

export interface EyesProcess {
  readonly pid: number;
  readonly stopped: boolean;
}

/** The live processes of `xeyes`, in any session. */
export function listEyes(kernel: Kernel): EyesProcess[] {
  return kernel.table
    .all()
    .filter(({ command, state }) => command.name === 'xeyes' && state !== 'zombie')
    .slice(0, MOST_EYES)
    .map(({ pid, state }) => ({ pid, stopped: state === 'stopped' }));
}
