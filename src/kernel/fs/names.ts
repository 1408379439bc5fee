/** Gives files names, and takes them away. The order of the checks is Linux's, since it decides which error is told. */
import {
  EACCES,
  EBUSY,
  EEXIST,
  EINVAL,
  EISDIR,
  ENAMETOOLONG,
  ENOENT,
  ENOSPC,
  ENOTDIR,
  ENOTEMPTY,
  EPERM,
  EXDEV,
} from '../abi/errno.ts';
import { Access, Mode } from '../abi/files.ts';
import { Fifo } from '../io/pipe.ts';
import { LIMITS } from '../limits.ts';
import { byteLength } from '../../base/text.ts';
import { Directory } from './directory.ts';
import type { Inode, Owner } from './inode.ts';
import { checkCreation, checkRemoval, owns, permits } from './permissions.ts';
import { RegularFile } from './regular-file.ts';
import type { Caller, Location } from './resolve.ts';
import { Symlink } from './symlink.ts';

/** The host has no pid. It may overfill the disk, so that the game goes on after `yes > big`. */
function isHost(caller: Caller): boolean {
  return caller.pid === 0;
}

function checkVacancy(caller: Caller, at: Location, forDirectory: boolean): number {
  if (at.inode) return -EEXIST;
  if (at.wantsDirectory && !forDirectory) return -ENOENT;
  return checkCreation(caller.user, at.directory);
}

function create<Made extends Inode>(
  caller: Caller,
  at: Location,
  forDirectory: boolean,
  make: (owner: Owner) => Made,
): Made | number {
  const { directory } = at;
  const refusal = checkVacancy(caller, at, forDirectory);
  if (refusal) return refusal;
  if (!directory.volume.freeInodes && !isHost(caller)) return -ENOSPC;
  const inode = make({ uid: caller.user.uid, gid: directory.mode & Mode.SET_GID ? directory.gid : caller.user.gid });
  directory.add(at.name, inode);
  return inode;
}

export function makeFile(caller: Caller, at: Location, mode: number): RegularFile | number {
  return create(
    caller,
    at,
    false,
    (owner) => new RegularFile(at.directory.volume, mode & Mode.PERMISSIONS & ~caller.umask, owner),
  );
}

export function makeFifo(caller: Caller, at: Location, mode: number): Inode | number {
  return create(
    caller,
    at,
    false,
    (owner) => new Fifo(at.directory.volume, mode & Mode.PERMISSIONS & ~caller.umask, owner),
  );
}

export function makeDirectory(caller: Caller, at: Location, mode: number): Directory | number {
  const permissions = (mode & (Mode.STICKY | 0o777) & ~caller.umask) | (at.directory.mode & Mode.SET_GID);
  return create(caller, at, true, (owner) => new Directory(at.directory.volume, permissions, owner));
}

export function makeSymlink(caller: Caller, at: Location, target: string): Inode | number {
  if (!target) return -ENOENT;
  if (byteLength(target) > LIMITS.pathBytes) return -ENAMETOOLONG;
  return create(caller, at, false, (owner) => new Symlink(at.directory.volume, target, owner));
}

export function link(caller: Caller, inode: Inode, at: Location): number {
  const refusal = checkVacancy(caller, at, false);
  if (refusal && refusal !== -EACCES) return refusal;
  if (inode.volume !== at.directory.volume) return -EXDEV;
  // Debian sets fs.protected_hardlinks.
  const usable = inode.isFile() && permits(caller.user, inode, Access.READ | Access.WRITE);
  if (!owns(caller.user, inode) && !usable) return -EPERM;
  if (refusal) return refusal;
  if (inode.isDirectory()) return -EPERM;
  if (!inode.nlink) return -ENOENT;
  at.directory.add(at.name, inode);
  return 0;
}

function isOrdinary(name: string): boolean {
  return name !== '' && name !== '.' && name !== '..';
}

export function unlink(caller: Caller, { directory, name, inode, wantsDirectory }: Location): number {
  if (!isOrdinary(name)) return -EISDIR;
  if (!inode) return -ENOENT;
  if (wantsDirectory) return inode.isDirectory() ? -EISDIR : -ENOTDIR;
  const refusal = checkRemoval(caller.user, directory, inode);
  if (refusal) return refusal;
  if (inode.isDirectory()) return -EISDIR;
  directory.delete(name);
  return 0;
}

export function removeDirectory(caller: Caller, { directory, name, inode }: Location): number {
  if (!isOrdinary(name)) return name === '.' ? -EINVAL : name === '..' ? -ENOTEMPTY : -EBUSY;
  if (!inode) return -ENOENT;
  const refusal = checkRemoval(caller.user, directory, inode);
  if (refusal) return refusal;
  if (!(inode instanceof Directory)) return -ENOTDIR;
  if (!inode.isEmpty) return -ENOTEMPTY;
  directory.delete(name);
  return 0;
}

function checkReplacement(caller: Caller, to: Location, moved: Inode): number {
  if (!to.inode) return checkCreation(caller.user, to.directory);
  const refusal = checkRemoval(caller.user, to.directory, to.inode);
  if (refusal || moved.isDirectory() === to.inode.isDirectory()) return refusal;
  return moved.isDirectory() ? -ENOTDIR : -EISDIR;
}

export function rename(caller: Caller, from: Location, to: Location, mayReplace: boolean): number {
  const [moved, replaced] = [from.inode, to.inode];
  if (from.directory.volume !== to.directory.volume) return -EXDEV;
  if (!isOrdinary(from.name)) return -EBUSY;
  if (!isOrdinary(to.name)) return mayReplace ? -EBUSY : -EEXIST;
  if (!moved || to.directory.removed) return -ENOENT;
  if (replaced && !mayReplace) return -EEXIST;
  if (!moved.isDirectory() && (from.wantsDirectory || to.wantsDirectory)) return -ENOTDIR;
  if (moved instanceof Directory && moved.contains(to.directory)) return -EINVAL;
  if (replaced instanceof Directory && replaced.contains(from.directory)) return -ENOTEMPTY;
  if (moved === replaced) return 0;
  const refusal = checkRemoval(caller.user, from.directory, moved) || checkReplacement(caller, to, moved);
  if (refusal) return refusal;
  // A directory that changes parent has its ".." rewritten.
  if (moved.isDirectory() && from.directory !== to.directory && !permits(caller.user, moved, Access.WRITE))
    return -EACCES;
  if (replaced instanceof Directory && !replaced.isEmpty) return -ENOTEMPTY;
  to.directory.delete(to.name);
  to.directory.add(to.name, moved);
  from.directory.delete(from.name);
  return 0;
}
