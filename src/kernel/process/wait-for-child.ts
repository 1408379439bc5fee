/** How a parent learns that a child has ended, stopped or continued. */
import { ECHILD } from '../abi/errno.ts';
import { ActionFlag, Cause, Handler, Signal } from '../abi/signals.ts';
import { type Outcome, waitOn } from '../sched/wait.ts';
import type { Process } from './process.ts';

export const WaitFlag = { NO_HANG: 1, STOPPED: 2, EXITED: 4, CONTINUED: 8, LEAVE_WAITABLE: 0x100_0000 } as const;
const SIGNAL_STATUS_BASE = 128;

export interface Change {
  readonly cause: typeof Cause.EXITED | typeof Cause.KILLED | typeof Cause.STOPPED | typeof Cause.CONTINUED;
  /** The exit status, or the signal. */
  readonly status: number;
}

const FLAG_FOR: Record<Change['cause'], number> = {
  [Cause.EXITED]: WaitFlag.EXITED,
  [Cause.KILLED]: WaitFlag.EXITED,
  [Cause.STOPPED]: WaitFlag.STOPPED,
  [Cause.CONTINUED]: WaitFlag.CONTINUED,
};

export function shellStatus({ cause, status }: Change): number {
  return cause === Cause.EXITED ? status : SIGNAL_STATUS_BASE + status;
}

export function notifyParent(child: Process, change: Change): void {
  const { parent, kernel } = child;
  if (!parent) return;
  child.unreported = change;
  const { handler, flags } = parent.signals.action(Signal.CHLD);
  const ended = child.state === 'zombie';
  if (ended || !(flags & ActionFlag.NOCLDSTOP))
    parent.signal(Signal.CHLD, { ...change, pid: child.pid, uid: child.user.uid });
  parent.childChanges.wakeAll();
  const neverWaits = parent === kernel.table.init || handler === Handler.IGNORE || flags & ActionFlag.NOCLDWAIT;
  if (ended && neverWaits) kernel.table.remove(child);
  else kernel.events.emit('processes');
}

/** The outcome is what `report` returns, or 0 when nothing has changed and `flags` say not to wait. */
export function waitForChild(
  parent: Process,
  matches: (child: Process) => boolean,
  flags: number,
  report: (child: Process, change: Change) => number,
): Outcome {
  let found = false;
  for (const child of parent.children) {
    if (!matches(child)) continue;
    found = true;
    const change = child.unreported;
    if (!change || !(flags & FLAG_FOR[change.cause])) continue;
    if (!(flags & WaitFlag.LEAVE_WAITABLE)) collect(parent, child);
    return report(child, change);
  }
  if (!found) return -ECHILD;
  return flags & WaitFlag.NO_HANG
    ? 0
    : waitOn([parent.childChanges], () => waitForChild(parent, matches, flags, report));
}

function collect(parent: Process, child: Process): void {
  child.unreported = undefined;
  if (child.state !== 'zombie') return;
  parent.childrenCpuTime += child.cpuTime + child.childrenCpuTime;
  parent.kernel.table.remove(child);
}
