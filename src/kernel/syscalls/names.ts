/** Creating, linking, renaming and removing. */
import { EINVAL, EPERM } from '../abi/errno.ts';
import { At, Mode } from '../abi/files.ts';
import type { Inode } from '../fs/inode.ts';
import { link, makeDirectory, makeFifo, makeFile, makeSymlink, removeDirectory, rename, unlink } from '../fs/names.ts';
import type { Location } from '../fs/resolve.ts';
import { Symlink } from '../fs/symlink.ts';
import { encode } from '../../base/text.ts';
import { type Call, type Handlers, inodeAt, locationAt, unlessFailed } from './handler.ts';

const RENAME_NOREPLACE = 1;

const resultOf = (made: Inode | number): number => (typeof made === 'number' ? made : 0);

function announce({ process }: Call, at: Location, result: number): number {
  if (result === 0) process.kernel.events.emit('named', process.pid, at.directory, at.name);
  return result;
}

export const nameCalls = {
  mkdirat: (call, fd, path, mode) =>
    unlessFailed(locationAt(call, fd, path), (at) =>
      announce(call, at, resultOf(makeDirectory(call.process, at, mode))),
    ),
  mknodat: (call, fd, path, mode) =>
    unlessFailed(locationAt(call, fd, path), (at) => {
      const type = mode & Mode.TYPE || Mode.FILE;
      if (type === Mode.DEVICE || type === Mode.BLOCK_DEVICE) return -EPERM;
      if (type !== Mode.FIFO && type !== Mode.FILE) return -EINVAL;
      return resultOf((type === Mode.FIFO ? makeFifo : makeFile)(call.process, at, mode));
    }),
  symlinkat: (call, target, fd, path) =>
    unlessFailed(locationAt(call, fd, path), (at) =>
      announce(call, at, resultOf(makeSymlink(call.process, at, call.memory.string(target)))),
    ),
  linkat: (call, fromFd, from, toFd, to, flags) =>
    unlessFailed(inodeAt(call, fromFd, from, flags & At.SYMLINK_FOLLOW ? 0 : At.SYMLINK_NOFOLLOW), (inode) =>
      unlessFailed(locationAt(call, toFd, to), (at) => link(call.process, inode, at)),
    ),
  unlinkat: (call, fd, path, flags) =>
    unlessFailed(locationAt(call, fd, path), (at) =>
      (flags & At.REMOVE_DIRECTORY ? removeDirectory : unlink)(call.process, at),
    ),
  renameat2(call, fromFd, from, toFd, to, flags) {
    if (flags & ~RENAME_NOREPLACE) return -EINVAL;
    return unlessFailed(locationAt(call, fromFd, from), (source) =>
      unlessFailed(locationAt(call, toFd, to), (target) =>
        announce(call, target, rename(call.process, source, target, !flags)),
      ),
    );
  },
  readlinkat: (call, fd, path, address, size) =>
    unlessFailed(inodeAt(call, fd, path, At.SYMLINK_NOFOLLOW), (inode) => {
      if (!(inode instanceof Symlink) || size <= 0) return -EINVAL;
      const target = encode(inode.target(call.process)).subarray(0, size);
      call.memory.bytes.set(target, address);
      return target.length;
    }),
} satisfies Handlers;
