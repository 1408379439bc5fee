/** Turns paths into inodes, checking the right to search each directory on the way. */
import { EACCES, ELOOP, ENAMETOOLONG, ENOENT, ENOTDIR } from '../abi/errno.ts';
import { Access } from '../abi/files.ts';
import { LIMITS } from '../limits.ts';
import { byteLength } from '../../base/text.ts';
import { Directory } from './directory.ts';
import type { Inode, Link } from './inode.ts';
import { type Credentials, permits } from './permissions.ts';
import { Symlink } from './symlink.ts';

/** On whose behalf a path is used: a process, or the host. */
export interface Caller {
  readonly pid: number;
  readonly user: Credentials;
  readonly umask: number;
  readonly root: Directory;
  readonly cwd: Directory;
}

/** The last step of a path, whether or not anything is there. */
export interface Location {
  readonly directory: Directory;
  /** Empty for the root. */
  readonly name: string;
  readonly inode: Inode | undefined;
  /** The path ends with a slash. */
  readonly wantsDirectory: boolean;
}

const SLASH = 0x2f;
const MOST_BYTES_PER_UNIT = 3;

function exceeds(text: string, bytes: number): boolean {
  return text.length * MOST_BYTES_PER_UNIT > bytes && byteLength(text) > bytes;
}

/** `follow` says whether a symbolic link in the last step is followed. */
export function locate(caller: Caller, start: Directory, path: string, follow: boolean): Location | number {
  if (!path) return -ENOENT;
  if (exceeds(path, LIMITS.pathBytes)) return -ENAMETOOLONG;
  let directory = path.charCodeAt(0) === SLASH ? caller.root : start;
  let rest = path;
  let at = 0;
  let hops = 0;
  for (;;) {
    while (rest.charCodeAt(at) === SLASH) at++;
    if (at === rest.length) return { directory, name: '', inode: directory, wantsDirectory: true };
    const slash = rest.indexOf('/', at);
    const end = slash < 0 ? rest.length : slash;
    const name = rest.slice(at, end);
    for (at = end; rest.charCodeAt(at) === SLASH;) at++;
    const isLast = at === rest.length;

    if (!permits(caller.user, directory, Access.EXECUTE)) return -EACCES;
    if (exceeds(name, LIMITS.nameBytes)) return -ENAMETOOLONG;
    let inode = name === '.' ? directory : name === '..' ? directory.parent : directory.find(name);

    if (inode instanceof Symlink && (follow || !isLast)) {
      if (++hops > LIMITS.symlinkHops) return -ELOOP;
      const shortcut = inode.shortcut();
      if (!shortcut) {
        rest = inode.target(caller) + rest.slice(end);
        at = 0;
        if (rest.charCodeAt(0) === SLASH) directory = caller.root;
        continue;
      }
      inode = shortcut;
    }
    if (isLast) return { directory, name, inode, wantsDirectory: slash >= 0 };
    if (!inode) return -ENOENT;
    if (!(inode instanceof Directory)) return -ENOTDIR;
    directory = inode;
  }
}

export function resolve(caller: Caller, start: Directory, path: string, follow: boolean): Inode | number {
  const location = locate(caller, start, path, follow || path.endsWith('/'));
  if (typeof location === 'number') return location;
  if (!location.inode) return -ENOENT;
  return location.wantsDirectory && !location.inode.isDirectory() ? -ENOTDIR : location.inode;
}

export function pathOf({ directory, name, inode }: Link & Partial<Location>): string {
  if (inode instanceof Directory) return inode.path();
  return directory.parent === directory ? `/${name}` : `${directory.path()}/${name}`;
}

/** For those who only look, and are no process. */
export function lookUp(
  user: Credentials,
  root: Directory,
  from: Directory,
  path: string,
  follow: boolean,
): Inode | undefined {
  const inode = resolve({ pid: 0, user, umask: 0, root, cwd: from }, from, path, follow);
  return typeof inode === 'number' ? undefined : inode;
}
