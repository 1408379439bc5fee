/** Changes a file's mode, owner, times or size. */
import { EACCES, EINVAL, EISDIR, ENOSPC, EPERM } from '../abi/errno.ts';
import { Access, Mode } from '../abi/files.ts';
import { realTime } from '../clock.ts';
import type { Inode } from './inode.ts';
import { type Credentials, dropPrivileges, inGroup, isRoot, owns, permits } from './permissions.ts';
import { RegularFile } from './regular-file.ts';

/** As a uid or a gid. */
export const UNCHANGED = -1;

export type NewTime = number | 'now' | 'unchanged';

export function changeMode(user: Credentials, inode: Inode, mode: number): number {
  if (!owns(user, inode) || inode.volume.hasFixedModes) return -EPERM;
  const forbidden = isRoot(user) || inGroup(user, inode.gid) ? 0 : Mode.SET_GID;
  inode.volume.witness?.attributes(inode);
  inode.perm = mode & Mode.PERMISSIONS & ~forbidden;
  inode.announceChange();
  return 0;
}

export function changeOwner(user: Credentials, inode: Inode, uid: number, gid: number): number {
  if (!isRoot(user)) {
    if (uid !== UNCHANGED && !(owns(user, inode) && uid === inode.uid)) return -EPERM;
    if (gid !== UNCHANGED && !(owns(user, inode) && (gid === inode.gid || inGroup(user, gid)))) return -EPERM;
  }
  inode.volume.witness?.attributes(inode);
  if (uid !== UNCHANGED) inode.uid = uid;
  if (gid !== UNCHANGED) inode.gid = gid;
  if (!inode.isDirectory() && owns(user, inode)) dropPrivileges(inode);
  inode.announceChange();
  return 0;
}

export function changeTimes(user: Credentials, inode: Inode, accessed: NewTime, modified: NewTime): number {
  if (accessed === 'unchanged' && modified === 'unchanged') return 0;
  if (!owns(user, inode)) {
    if (accessed !== 'now' || modified !== 'now') return -EPERM;
    if (!permits(user, inode, Access.WRITE)) return -EACCES;
  }
  inode.volume.witness?.attributes(inode);
  const now = realTime();
  if (accessed !== 'unchanged') inode.atime = new Date(Math.floor(accessed === 'now' ? now : accessed));
  if (modified !== 'unchanged') inode.modified = modified === 'now' ? now : modified;
  inode.announceChange();
  return 0;
}

/** The right to write has been checked. */
export function changeSize(inode: Inode, size: number): number {
  if (inode.isDirectory()) return -EISDIR;
  if (!(inode instanceof RegularFile) || size < 0) return -EINVAL;
  if (size - inode.getSize() > inode.volume.freeBytes) return -ENOSPC;
  dropPrivileges(inode);
  inode.resize(size);
  return 0;
}
