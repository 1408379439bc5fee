/** `flock`, and the commands of `fcntl` that lock. */
import { EBADF, EINVAL } from '../abi/errno.ts';
import { Open, Seek } from '../abi/files.ts';
import { FLOCK } from '../abi/structures.ts';
import { fileLocks, recordLocks, WHOLE_FILE } from '../io/locks.ts';
import type { OpenFile } from '../io/open-file.ts';
import type { Outcome } from '../sched/wait.ts';
import type { Call, Handlers } from './handler.ts';

const Operation = { SHARED: 1, EXCLUSIVE: 2, NO_WAIT: 4, UNLOCK: 8 };
const Type = { READ: 0, WRITE: 1, UNLOCK: 2 };

export function lockRecord(call: Call, file: OpenFile, address: number, how: 'test' | 'try' | 'wait'): Outcome {
  const { memory, process } = call;
  const { inode } = file;
  const request = FLOCK.read(memory, address);
  const { type, whence, length } = request;
  const origin = [0, Math.max(0, file.seek(0, Seek.CURRENT)), inode.getSize()][whence];
  const at = (origin ?? NaN) + request.start;
  const span = { start: at + Math.min(0, length), end: length ? at + Math.max(0, length) : Infinity };
  if (!(span.start >= 0) || type > (how === 'test' ? Type.WRITE : Type.UNLOCK)) return -EINVAL;
  if (type === Type.UNLOCK) return recordLocks.release(inode, process.descriptors, span);
  const wanted = { ...span, owner: process.descriptors, pid: process.pid, exclusive: type === Type.WRITE };
  if (how !== 'test')
    return (wanted.exclusive ? file.writable : file.readable)
      ? recordLocks.acquire(inode, wanted, how === 'wait')
      : -EBADF;
  const other = recordLocks.obstacle(inode, wanted);
  const found = other && {
    type: other.exclusive ? Type.WRITE : Type.READ,
    start: other.start,
    length: other.end === Infinity ? 0 : other.end - other.start,
    pid: other.pid,
  };
  FLOCK.write(memory, address, found ?? { ...request, type: Type.UNLOCK });
  return 0;
}

export const lockCalls = {
  flock({ process }, fd, operation) {
    const file = process.descriptors.get(fd);
    if (!file || file.flags & Open.PATH) return -EBADF;
    const kind = operation & ~Operation.NO_WAIT;
    if (![Operation.SHARED, Operation.EXCLUSIVE, Operation.UNLOCK].includes(kind)) return -EINVAL;
    // As on Linux, the old lock goes first: two readers that both want to write do not wait for each other.
    fileLocks.release(file.inode, file);
    if (kind === Operation.UNLOCK) return 0;
    const wanted = { ...WHOLE_FILE, owner: file, pid: process.pid, exclusive: kind === Operation.EXCLUSIVE };
    return fileLocks.acquire(file.inode, wanted, !(operation & Operation.NO_WAIT));
  },
} satisfies Handlers;
