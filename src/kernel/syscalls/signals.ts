/** Sending, catching, blocking and waiting for signals. */
import { EAGAIN, EINTR, EINVAL, EPERM, ESRCH } from '../abi/errno.ts';
import { Cause, difference, hasSignal, HIGHEST_SIGNAL, MaskChange, signalSet, union } from '../abi/signals.ts';
import { SIGACTION, SIGINFO, SIGNAL_FRAME, SIGSET } from '../abi/structures.ts';
import { monotonicTime } from '../clock.ts';
import { isRoot } from '../fs/permissions.ts';
import type { Process } from '../process/process.ts';
import { UNCATCHABLE } from '../process/signal-state.ts';
import { type Outcome, waitOn } from '../sched/wait.ts';
import type { Call, Handlers } from './handler.ts';
import { deadlineAt } from './time.ts';

const EVERYONE = -1;

function recipients(sender: Process, pid: number): Process[] {
  const { table } = sender.kernel;
  if (pid === EVERYONE) return table.all().filter((process) => process !== sender && process !== table.init);
  if (pid <= 0) return [...((pid ? table.group(-pid) : sender.group)?.members ?? [])];
  const process = table.get(pid);
  return process ? [process] : [];
}

/** Signal 0 only asks whether it could be sent. */
function kill({ process }: Call, pid: number, signal: number): number {
  if (signal < 0 || signal > HIGHEST_SIGNAL) return -EINVAL;
  const targets = recipients(process, pid);
  const allowed = targets.filter(({ user }) => isRoot(process.user) || user.uid === process.user.uid);
  if (signal)
    for (const target of allowed) target.signal(signal, { cause: Cause.USER, pid: process.pid, uid: process.user.uid });
  return allowed.length ? 0 : targets.length ? -EPERM : -ESRCH;
}

export const signalCalls = {
  kill,
  tkill: kill,
  rt_sigqueueinfo: kill,
  rt_sigaction({ process: { signals }, memory }, signal, address, previousAddress) {
    if (signal < 1 || signal > HIGHEST_SIGNAL || (address && hasSignal(UNCATCHABLE, signal))) return -EINVAL;
    const previous = signals.action(signal);
    if (address) {
      const { handler, flags, low, high } = SIGACTION.read(memory, address);
      signals.setAction(signal, { handler, flags, mask: { low, high } });
    }
    SIGACTION.write(memory, previousAddress, { handler: previous.handler, flags: previous.flags, ...previous.mask });
    return 0;
  },
  rt_sigprocmask({ process: { signals }, memory }, how, address, previousAddress) {
    const previous = signals.mask;
    if (address) {
      const set = SIGSET.read(memory, address);
      if (how === MaskChange.BLOCK) signals.mask = union(previous, set);
      else if (how === MaskChange.UNBLOCK) signals.mask = difference(previous, set);
      else if (how === MaskChange.SET) signals.mask = set;
      else return -EINVAL;
    }
    SIGSET.write(memory, previousAddress, previous);
    return 0;
  },
  rt_sigpending({ process, memory }, address) {
    SIGSET.write(memory, address, signalSet(process.signals.pending.keys()));
    return 0;
  },
  rt_sigsuspend({ process, memory }, address) {
    process.signals.useTemporaryMask(SIGSET.read(memory, address));
    const forever = (): Outcome => waitOn([], forever, Infinity, () => -EINTR);
    return forever();
  },
  rt_sigtimedwait(call, setAddress, infoAddress, timeout) {
    const { signals } = call.process;
    const wanted = difference(SIGSET.read(call.memory, setAddress), UNCATCHABLE);
    const deadline = deadlineAt(call, timeout);
    const check = (): Outcome => {
      const signal = [...signals.pending.keys()].find((pending) => hasSignal(wanted, pending));
      if (!signal) return monotonicTime() < deadline ? waitOn([], check, deadline, () => -EINTR) : -EAGAIN;
      SIGINFO.write(call.memory, infoAddress, { signal, ...signals.take(signal) });
      return signal;
    };
    return check();
  },
  /** Describes the next handler for the C library to call, or gives 0 if there is none. */
  enter_handler({ process: { signals }, memory }, frame) {
    const signal = signals.nextToHandle();
    if (!signal) return 0;
    const { handler, flags } = signals.action(signal);
    SIGNAL_FRAME.write(memory, frame, {
      handler,
      flags,
      signal,
      ...signals.take(signal),
      ...signals.enterHandler(signal),
    });
    return signal;
  },
  leave_handler({ process, memory }, frame) {
    process.signals.mask = SIGNAL_FRAME.read(memory, frame);
    return 0;
  },
} satisfies Handlers;
