/** Reading and changing what is known about a file. */
import { EACCES, EFBIG, EINVAL } from '../abi/errno.ts';
import { Access, At, BLOCK_SIZE } from '../abi/files.ts';
import { joinHalves } from '../abi/guest-memory.ts';
import { Signal } from '../abi/signals.ts';
import { splitTime } from '../abi/structure.ts';
import { RAW_TIMESPEC, STAT, STATFS, TIMESPEC } from '../abi/structures.ts';
import { changeMode, changeOwner, changeSize, changeTimes, type NewTime } from '../fs/attributes.ts';
import type { Inode } from '../fs/inode.ts';
import { permits } from '../fs/permissions.ts';
import { LIMITS } from '../limits.ts';
import { Resource } from '../process/resources.ts';
import type { Outcome } from '../sched/wait.ts';
import { type Call, fileAt, type Handlers, inodeAt, unlessFailed } from './handler.ts';

const SECTOR = 512;
const TMPFS_MAGIC = 0x01021994;
const [UTIME_NOW, UTIME_OMIT] = [0x3fffffff, 0x3ffffffe];
/** The range of a `Date`, either side of 1970. */
const FURTHEST_TIME = 8.64e15;
/** For the calls that take a descriptor alone. */
const NO_PATH = 0;

function stat(call: Call, fd: number, path: number, address: number, flags: number): Outcome {
  const inode = inodeAt(call, fd, path, flags);
  if (typeof inode === 'number') return inode;
  const [accessSeconds, accessMicroseconds] = splitTime(inode.atime.getTime());
  const [modifySeconds, modifyMicroseconds] = splitTime(inode.modified);
  const [changeSeconds, changeMicroseconds] = splitTime(inode.ctime.getTime());
  STAT.write(call.memory, address, {
    size: inode.getSize(),
    blocks: inode.allocatedBytes / SECTOR,
    accessSeconds,
    modifySeconds,
    changeSeconds,
    accessNanoseconds: accessMicroseconds * 1000,
    modifyNanoseconds: modifyMicroseconds * 1000,
    changeNanoseconds: changeMicroseconds * 1000,
    device: inode.volume.device,
    ino: inode.ino,
    mode: inode.mode,
    links: inode.nlink,
    uid: inode.uid,
    gid: inode.gid,
    representedDevice: inode.rdev,
    blockSize: BLOCK_SIZE,
  });
  return 0;
}

function describeVolume({ process, memory }: Call, { volume }: Inode, address: number): number {
  const freeBlocks = Math.floor(volume.freeBytes / BLOCK_SIZE);
  const room = {
    blocks: LIMITS.diskBytes / BLOCK_SIZE,
    freeBlocks,
    availableBlocks: freeBlocks,
    inodes: LIMITS.inodes,
    freeInodes: volume.freeInodes,
  };
  STATFS.write(memory, address, {
    type: TMPFS_MAGIC,
    blockSize: BLOCK_SIZE,
    fragmentSize: BLOCK_SIZE,
    nameLength: LIMITS.nameBytes,
    ...(volume === process.root.volume && room),
  });
  return 0;
}

function access(call: Call, fd: number, path: number, wanted: number, flags: number): Outcome {
  return unlessFailed(inodeAt(call, fd, path, flags), (inode) =>
    permits(call.process.user, inode, wanted) ? 0 : -EACCES,
  );
}

function chmod(call: Call, fd: number, path: number, mode: number): Outcome {
  return unlessFailed(inodeAt(call, fd, path, 0), (inode) => changeMode(call.process.user, inode, mode));
}

function chown(call: Call, fd: number, path: number, uid: number, gid: number, flags: number): Outcome {
  return unlessFailed(inodeAt(call, fd, path, flags), (inode) => changeOwner(call.process.user, inode, uid, gid));
}

function newTimeAt({ memory }: Call, address: number): NewTime {
  const { nanoseconds } = RAW_TIMESPEC.read(memory, address);
  if (nanoseconds === UTIME_NOW || nanoseconds === UTIME_OMIT) return nanoseconds === UTIME_NOW ? 'now' : 'unchanged';
  return Math.max(-FURTHEST_TIME, Math.min(FURTHEST_TIME, TIMESPEC.read(memory, address).time));
}

function resize({ process }: Call, inode: Inode, size: number): number {
  if (size <= inode.getSize() || size <= process.resources.soft(Resource.FILE_SIZE)) return changeSize(inode, size);
  process.signal(Signal.XFSZ);
  return -EFBIG;
}

export const attributeCalls = {
  newfstatat: stat,
  fstat: (call, fd, address) => stat(call, fd, NO_PATH, address, 0),
  statfs: (call, path, address) =>
    unlessFailed(inodeAt(call, At.CWD, path, 0), (inode) => describeVolume(call, inode, address)),
  fstatfs: (call, fd, address) => unlessFailed(fileAt(call, fd), ({ inode }) => describeVolume(call, inode, address)),
  faccessat: (call, fd, path, wanted) => access(call, fd, path, wanted, 0),
  faccessat2: access,
  fchmodat: chmod,
  fchmod: (call, fd, mode) => chmod(call, fd, NO_PATH, mode),
  fchownat: chown,
  fchown: (call, fd, uid, gid) => chown(call, fd, NO_PATH, uid, gid, 0),
  utimensat: (call, fd, path, times, flags) =>
    unlessFailed(inodeAt(call, fd, path, flags), (inode) => {
      const timeAt = (offset: number): NewTime => (times ? newTimeAt(call, times + offset) : 'now');
      return changeTimes(call.process.user, inode, timeAt(0), timeAt(TIMESPEC.size));
    }),
  truncate: (call, path, low, high) =>
    unlessFailed(inodeAt(call, At.CWD, path, 0), (inode) => {
      return !inode.isFile() || permits(call.process.user, inode, Access.WRITE)
        ? resize(call, inode, joinHalves(low, high))
        : -EACCES;
    }),
  ftruncate: (call, fd, low, high) =>
    unlessFailed(fileAt(call, fd), (file) =>
      file.writable ? resize(call, file.inode, joinHalves(low, high)) : -EINVAL,
    ),
  umask({ process }, mask) {
    const previous = process.umask;
    process.umask = mask & 0o777;
    return previous;
  },
} satisfies Handlers;
