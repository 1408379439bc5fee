/** Waiting for several descriptors at once. */
import { EBADF, EINTR, EINVAL } from '../abi/errno.ts';
import { Poll } from '../abi/files.ts';
import { POLLFD, SIGSET } from '../abi/structures.ts';
import { monotonicTime } from '../clock.ts';
import { LIMITS } from '../limits.ts';
import { type Outcome, waitOn } from '../sched/wait.ts';
import type { Call, Handlers } from './handler.ts';
import { deadlineAt } from './time.ts';

const ALWAYS_REPORTED = Poll.ERROR | Poll.HANG_UP;
/** What makes a descriptor ready in each of `select`'s sets. Nothing here has exceptional conditions. */
const SELECT_EVENTS = [Poll.IN | ALWAYS_REPORTED, Poll.OUT | Poll.ERROR, 0];

interface Interest {
  readonly fd: number;
  readonly wanted: number;
}

/** `report` gets what has happened for each interest, in order. The result is the number of those that are ready. */
function awaitEvents(
  call: Call,
  interests: readonly Interest[],
  timeout: number,
  mask: number,
  report: (happened: number[]) => void,
): Outcome {
  const { process, memory } = call;
  const deadline = deadlineAt(call, timeout);
  const files = interests.map(({ fd }) => process.descriptors.get(fd));
  const queues = files.flatMap((file) => file?.queue ?? []);
  const check = (): Outcome => {
    const happened = interests.map(({ fd, wanted }, i) =>
      fd < 0 ? 0 : (files[i]?.poll() ?? Poll.INVALID) & (wanted | Poll.INVALID),
    );
    const ready = happened.filter(Boolean).length;
    if (!ready && monotonicTime() < deadline) return waitOn(queues, check, deadline, () => -EINTR);
    report(happened);
    return ready;
  };
  if (mask) process.signals.useTemporaryMask(SIGSET.read(memory, mask));
  const outcome = check();
  if (typeof outcome !== 'number')
    interests.forEach(({ wanted }, i) => wanted & Poll.IN && files[i]?.awaitedBy(process));
  return outcome;
}

export const pollCalls = {
  ppoll(call, address, count, timeout, mask) {
    if (count < 0 || count > LIMITS.openFiles) return -EINVAL;
    const entries = Array.from({ length: count }, (_, i) => POLLFD.read(call.memory, address + i * POLLFD.size));
    const interests = entries.map(({ fd, wanted }) => ({ fd, wanted: wanted | ALWAYS_REPORTED }));
    return awaitEvents(call, interests, timeout, mask, (happened) =>
      entries.forEach((entry, i) =>
        POLLFD.write(call.memory, address + i * POLLFD.size, { ...entry, happened: happened[i] ?? 0 }),
      ),
    );
  },
  pselect6(call, count, readSet, writeSet, exceptionSet, timeout, maskPointer) {
    const { process, memory } = call;
    if (count < 0) return -EINVAL;
    const interests: (Interest & { byte: number; bit: number })[] = [];
    [readSet, writeSet, exceptionSet].forEach((set, kind) => {
      for (let fd = 0; set && fd < Math.min(count, LIMITS.openFiles); fd++) {
        const [byte, bit] = [set + (fd >> 3), 1 << (fd & 7)];
        if (memory.view.getUint8(byte) & bit) interests.push({ fd, wanted: SELECT_EVENTS[kind] ?? 0, byte, bit });
      }
    });
    if (interests.some(({ fd }) => !process.descriptors.get(fd))) return -EBADF;
    return awaitEvents(call, interests, timeout, maskPointer && memory.int(maskPointer), (happened) =>
      interests.forEach(
        ({ byte, bit }, i) => happened[i] || memory.view.setUint8(byte, memory.view.getUint8(byte) & ~bit),
      ),
    );
  },
} satisfies Handlers;
