/** The end of a process. */
import { Cause, Signal } from '../abi/signals.ts';
import { encode } from '../../base/text.ts';
import { STDERR } from './descriptors.ts';
import type { Process } from './process.ts';
import { type Change, notifyParent, shellStatus } from './wait-for-child.ts';

/** The process must not be in the middle of executing. */
export function exit(process: Process, change: Change): void {
  const { thread, session, kernel, parent, group } = process;
  if (!thread) return;
  process.leaveQueues();
  process.state = 'zombie';
  process.thread = undefined;
  thread.release();
  process.descriptors.closeAll();
  for (const alarm of process.alarms.values()) alarm.cancel();
  if (session.terminal?.leader === process) session.terminal.detach();

  // The jobs that this process was the link to a shell for.
  const dependent = new Set(parent?.group !== group && parent?.session === session ? [group] : []);
  for (const orphan of process.children) {
    orphan.parent = kernel.table.init;
    kernel.table.init.children.add(orphan);
    if (orphan.state === 'zombie') kernel.table.remove(orphan);
    else if (orphan.group !== group && orphan.session === session) dependent.add(orphan.group);
  }
  process.children.clear();
  for (const job of dependent) job.hangUpIfStranded();

  notifyParent(process, change);
  process.announceExit((process.status = shellStatus(change)));
}

export function exitWithStatus(process: Process, status: number): number {
  exit(process, { cause: Cause.EXITED, status: status & 0xff });
  return 0;
}

/** A trap, an address out of bounds or a full stack ends one process, with the signal that a CPU would cause. */
export function crash(process: Process, error: unknown): void {
  const { name, message } = error instanceof Error ? error : { name: 'Error', message: String(error) };
  // Firefox calls a full stack an InternalError.
  const isFault = error instanceof WebAssembly.RuntimeError || name === 'RangeError' || name === 'InternalError';
  if (!isFault) process.descriptors.get(STDERR)?.write(encode(`${process.command.name}: ${message}\n`), process);
  process.kernel.events.emit('crash', process.pid, error);
  const signal = !isFault
    ? Signal.ABRT
    : /by zero|unrepresentable|integer overflow/.test(message)
      ? Signal.FPE
      : Signal.SEGV;
  exit(process, { cause: Cause.KILLED, status: signal });
}
