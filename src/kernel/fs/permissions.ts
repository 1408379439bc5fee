/** Who may do what to a file, by Linux's rules. */
import { EACCES, ENOENT, EPERM } from '../abi/errno.ts';
import { Access, Mode } from '../abi/files.ts';
import type { Directory } from './directory.ts';
import type { Inode } from './inode.ts';

export interface Credentials {
  readonly uid: number;
  readonly gid: number;
  readonly groups: readonly number[];
}

export const ROOT: Credentials = { uid: 0, gid: 0, groups: [0] };

export function isRoot(user: Credentials): boolean {
  return user.uid === ROOT.uid;
}

export function inGroup(user: Credentials, gid: number): boolean {
  return user.gid === gid || user.groups.includes(gid);
}

export function owns(user: Credentials, inode: Inode): boolean {
  return isRoot(user) || user.uid === inode.uid;
}

/** Only the first class that matches counts: an owner gains nothing from the bits for others. */
export function permits(user: Credentials, inode: Inode, access: number): boolean {
  if (isRoot(user)) return !(access & Access.EXECUTE) || inode.isDirectory() || (inode.mode & Mode.ANY_EXECUTE) !== 0;
  const shift = user.uid === inode.uid ? 6 : inGroup(user, inode.gid) ? 3 : 0;
  return ((inode.mode >> shift) & access) === access;
}

export function checkCreation(user: Credentials, directory: Directory): number {
  if (directory.removed) return -ENOENT;
  return permits(user, directory, Access.WRITE | Access.EXECUTE) ? 0 : -EACCES;
}

export function checkRemoval(user: Credentials, directory: Directory, victim: Inode): number {
  if (!permits(user, directory, Access.WRITE | Access.EXECUTE)) return -EACCES;
  return directory.mode & Mode.STICKY && !owns(user, victim) && !owns(user, directory) ? -EPERM : 0;
}

/** A file whose owner or content changes must not go on lending its owner's rights. */
export function dropPrivileges(inode: Inode): void {
  const lent = inode.mode & (Mode.SET_UID | (inode.mode & Mode.GROUP_EXECUTE ? Mode.SET_GID : 0));
  if (!lent) return;
  inode.volume.witness?.attributes(inode);
  inode.perm &= ~lent;
}
