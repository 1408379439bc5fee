/** What an observer may learn from system calls: the paths that failed, and what programs say on their error stream. */
import { concatenate } from '../../base/text.ts';
import { IOVEC } from '../abi/structures.ts';
import { SYSCALL_NUMBERS as Call } from '../abi/syscall-numbers.ts';
import type { GuestMemory } from '../abi/guest-memory.ts';
import { STDERR } from '../process/descriptors.ts';
import type { Process } from '../process/process.ts';
import type { Outcome } from '../sched/wait.ts';
import { TerminalFile } from '../tty/terminal-file.ts';

/** It is called in the middle of system calls: it should only take note. */
export interface Tracer {
  /** A call on this path has failed. */
  refused(process: Process, path: string): void;
  /** Only what reaches a terminal. The bytes may be a view of the program's memory. */
  complained(process: Process, bytes: Uint8Array): void;
}

/** Which arguments of a call are paths. */
const PATHS = new Map<number, readonly number[]>([
  [Call.chdir, [0]],
  [Call.execve, [0]],
  [Call.openat, [1]],
  [Call.newfstatat, [1]],
  [Call.mkdirat, [1]],
  [Call.unlinkat, [1]],
  [Call.fchmodat, [1]],
  [Call.fchownat, [1]],
  [Call.readlinkat, [1]],
  [Call.symlinkat, [2]],
  [Call.linkat, [1, 3]],
  [Call.renameat2, [1, 3]],
]);

/** Most calls are of no interest, and this is all that they cost. */
export function isTraced(number: number, first: number, outcome: Outcome): boolean {
  if (typeof outcome === 'number' && outcome < 0) return PATHS.has(number);
  return first === STDERR && (number === Call.write || number === Call.writev);
}

export function trace(tracer: Tracer, process: Process, memory: GuestMemory, number: number, args: number[]): void {
  const paths = PATHS.get(number);
  for (const index of paths ?? []) if (args[index]) tracer.refused(process, memory.string(args[index]));
  if (paths || !(process.descriptors.get(STDERR) instanceof TerminalFile)) return;
  const [, address = 0, size = 0] = args;
  if (number === Call.write) return tracer.complained(process, memory.range(address, size));
  const pieces = Array.from({ length: size }, (_, i) => IOVEC.read(memory, address + i * IOVEC.size));
  tracer.complained(process, concatenate(pieces.map((piece) => memory.range(piece.address, piece.size))));
}
