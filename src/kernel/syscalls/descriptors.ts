/** Opening, copying and closing descriptors. */
import { EBADF, EINVAL, EMFILE } from '../abi/errno.ts';
import { Mode, Open } from '../abi/files.ts';
import { openPath } from '../fs/open.ts';
import { createPipe } from '../io/pipe.ts';
import { LIMITS } from '../limits.ts';
import type { Outcome } from '../sched/wait.ts';
import { type Call, fileAt, type Handlers, startOf, unlessFailed } from './handler.ts';
import { lockRecord } from './locks.ts';

const Command = {
  DUPFD: 0,
  GETFD: 1,
  SETFD: 2,
  GETFL: 3,
  SETFL: 4,
  GETLK: 12,
  SETLK: 13,
  SETLKW: 14,
  DUPFD_CLOEXEC: 1030,
  GETPIPE_SZ: 1032,
};
const FD_CLOEXEC = 1;
const CHANGEABLE_FLAGS = Open.APPEND | Open.NONBLOCK;

function fcntl(call: Call, fd: number, command: number, argument: number): Outcome {
  const { descriptors } = call.process;
  const file = descriptors.get(fd);
  if (!file) return -EBADF;
  switch (command) {
    case Command.DUPFD:
    case Command.DUPFD_CLOEXEC:
      if (argument < 0 || argument >= descriptors.limit) return -EINVAL;
      return descriptors.add(file, command === Command.DUPFD_CLOEXEC, argument);
    case Command.GETFD:
      return descriptors.closesOnExec(fd) ? FD_CLOEXEC : 0;
    case Command.SETFD:
      descriptors.setCloseOnExec(fd, (argument & FD_CLOEXEC) !== 0);
      return 0;
    case Command.GETFL:
      return file.flags & (Open.ACCESS_MODE | Open.PATH | CHANGEABLE_FLAGS);
    case Command.SETFL:
      file.flags = (file.flags & ~CHANGEABLE_FLAGS) | (argument & CHANGEABLE_FLAGS);
      return 0;
    case Command.GETPIPE_SZ:
      return file.inode.type === Mode.FIFO ? LIMITS.pipeBytes : -EBADF;
    case Command.GETLK:
      return lockRecord(call, file, argument, 'test');
    case Command.SETLK:
    case Command.SETLKW:
      return lockRecord(call, file, argument, command === Command.SETLKW ? 'wait' : 'try');
    default:
      return -EINVAL;
  }
}

/** Files are always as safe as they can be, and there is no cache to advise. */
const onlyCheckDescriptor = (call: Call, fd: number): Outcome => unlessFailed(fileAt(call, fd), () => 0);

export const descriptorCalls = {
  openat(call, fd, pathAddress, flags, mode) {
    const path = call.memory.string(pathAddress);
    return unlessFailed(startOf(call, fd, path), (start) => openPath(call.process, start, path, flags, mode));
  },
  close: ({ process }, fd) => process.descriptors.close(fd),
  dup: (call, fd) => fcntl(call, fd, Command.DUPFD, 0),
  dup3({ process: { descriptors } }, from, to, flags) {
    if (from === to) return -EINVAL;
    const file = descriptors.get(from);
    if (!file || to < 0 || to >= descriptors.limit) return -EBADF;
    descriptors.set(to, file, (flags & Open.CLOSE_ON_EXEC) !== 0);
    return to;
  },
  pipe2({ process, memory }, address, flags) {
    const { descriptors } = process;
    const first = descriptors.lowestFree(0);
    if (first < 0 || descriptors.lowestFree(first + 1) < 0) return -EMFILE;
    createPipe(process.kernel.anonymous, process.user, flags & Open.NONBLOCK).forEach((end, i) =>
      memory.setInt(address + 4 * i, descriptors.add(end, (flags & Open.CLOSE_ON_EXEC) !== 0)),
    );
    return 0;
  },
  fcntl,
  sync: () => 0,
  syncfs: onlyCheckDescriptor,
  fsync: onlyCheckDescriptor,
  fdatasync: onlyCheckDescriptor,
  fadvise64: onlyCheckDescriptor,
} satisfies Handlers;
