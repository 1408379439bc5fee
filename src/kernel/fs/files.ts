/** The filesystem for TypeScript code: by path, synchronous, with one user's permissions. Failures are SystemErrors. */
import { EACCES, EAGAIN, EEXIST, EINVAL, EISDIR, ENOENT, ENOTDIR, obtain, succeed, SystemError } from '../abi/errno.ts';
import { Access, Mode, Open } from '../abi/files.ts';
import { decode, toBytes } from '../../base/text.ts';
import { changeMode, changeOwner, changeTimes } from './attributes.ts';
import { DeferredDirectory } from './deferred-directory.ts';
import { type DeferredContent, DeferredFile } from './deferred-file.ts';
import { Directory } from './directory.ts';
import type { Inode } from './inode.ts';
import { link, makeDirectory, makeFifo, makeSymlink, removeDirectory, rename, unlink } from './names.ts';
import { inodeToOpen } from './open.ts';
import { permits } from './permissions.ts';
import { RegularFile } from './regular-file.ts';
import { type Caller, locate, type Location, pathOf, resolve } from './resolve.ts';
import { Symlink } from './symlink.ts';

export interface Stat {
  readonly type: 'file' | 'directory' | 'symlink' | 'fifo' | 'device';
  /** Permission bits only. */
  readonly mode: number;
  readonly size: number;
  readonly uid: number;
  readonly gid: number;
  readonly ino: number;
  readonly nlink: number;
  /** In milliseconds since 1970. */
  readonly atime: number;
  readonly mtime: number;
  /** Grows whenever the content, entries, mode, owner or modification time change. */
  readonly revision: number;
}

const TYPES: Record<number, Stat['type']> = {
  [Mode.FILE]: 'file',
  [Mode.DIRECTORY]: 'directory',
  [Mode.SYMLINK]: 'symlink',
  [Mode.FIFO]: 'fifo',
};
const ACCESS = { r: Access.READ, w: Access.WRITE, x: Access.EXECUTE };

function describe(inode: Inode | number): Stat | undefined {
  if (typeof inode === 'number') return undefined;
  const { uid, gid, ino, nlink, revision } = inode;
  const [atime, mtime] = [inode.atime.getTime(), inode.modified];
  return {
    type: TYPES[inode.type] ?? 'device',
    mode: inode.perm,
    size: inode.getSize(),
    uid,
    gid,
    ino,
    nlink,
    atime,
    mtime,
    revision,
  };
}

export class Files {
  constructor(private readonly caller: Caller) {}

  /** Undefined for a path that cannot be reached, whatever the reason. */
  stat(path: string): Stat | undefined {
    return describe(resolve(this.caller, this.caller.cwd, path, true));
  }

  lstat(path: string): Stat | undefined {
    return describe(resolve(this.caller, this.caller.cwd, path, false));
  }

  canAccess(path: string, access: keyof typeof ACCESS): boolean {
    const inode = resolve(this.caller, this.caller.cwd, path, true);
    return typeof inode !== 'number' && permits(this.caller.user, inode, ACCESS[access]);
  }

  realpath(path: string): string | undefined {
    const at = locate(this.caller, this.caller.cwd, path, true);
    return typeof at === 'number' || !at.inode ? undefined : pathOf(at);
  }

  readlink(path: string): string {
    const inode = this.inode(path, false);
    if (!(inode instanceof Symlink)) throw new SystemError(EINVAL, path);
    return inode.target(this.caller);
  }

  list(path: string): string[] {
    const inode = this.inode(path);
    if (!(inode instanceof Directory)) throw new SystemError(ENOTDIR, path);
    if (!permits(this.caller.user, inode, Access.READ)) throw new SystemError(EACCES, path);
    return inode.list().map(([name]) => name);
  }

  /** Only regular files that need no fetching. It leaves the access time alone; the result must not be changed. */
  readFile(path: string): Uint8Array {
    const file = this.regularFile(path, Open.READ_ONLY);
    if (file.whenPresent() !== 0) throw new SystemError(EAGAIN, path);
    return file.content();
  }

  readText(path: string): string {
    return decode(this.readFile(path));
  }

  /** `mode`, when given, is set exactly, on an existing file too. */
  writeFile(path: string, data: Uint8Array | string, mode?: number): void {
    this.regularFile(path, Open.WRITE_ONLY | Open.CREATE | Open.TRUNCATE).writeAt(toBytes(data), 0);
    if (mode !== undefined) this.chmod(path, mode);
  }

  appendFile(path: string, data: Uint8Array | string): void {
    const file = this.regularFile(path, Open.WRITE_ONLY | Open.CREATE);
    file.writeAt(toBytes(data), file.getSize());
  }

  /** A file of root's whose content is fetched at its first use. */
  deferFile(path: string, content: DeferredContent, mode: number): void {
    const at = this.locate(path);
    succeed(this.linkNew(new DeferredFile(at.directory.volume, mode, content), at), path);
  }

  /** A directory of root's, for root's files only. `fill` makes them at its first use. */
  deferDirectory(path: string, fill: () => void, supply?: (name: string) => void): void {
    const at = this.locate(path);
    const directory = new DeferredDirectory(at.directory.volume);
    succeed(this.linkNew(directory, at), path);
    directory.fill = fill;
    directory.supply = supply;
  }

  /** Makes the missing parents too. `mode` is set exactly, on the last directory only, if it is new. */
  mkdir(path: string, mode?: number): void {
    if (this.stat(path)?.type === 'directory') return;
    const parent = path.replace(/\/*[^/]+\/*$/, '');
    if (parent && locate(this.caller, this.caller.cwd, path, false) === -ENOENT) this.mkdir(parent);
    obtain(makeDirectory(this.caller, this.locate(path), 0o777), path);
    if (mode !== undefined) this.chmod(path, mode);
  }

  mkfifo(path: string): void {
    obtain(makeFifo(this.caller, this.locate(path), 0o666), path);
  }

  symlink(target: string, path: string): void {
    obtain(makeSymlink(this.caller, this.locate(path), target), path);
  }

  link(from: string, to: string): void {
    succeed(link(this.caller, this.inode(from, false), this.locate(to)), to);
  }

  rename(from: string, to: string): void {
    succeed(rename(this.caller, this.locate(from), this.locate(to), true), from);
  }

  /** As `rm -rf`. */
  remove(path: string): void {
    const top = locate(this.caller, this.caller.cwd, path, false);
    if (top === -ENOENT || top === -ENOTDIR) return;
    // Parents come before their children here, and are removed after them. A tree may be deeper than the stack.
    const doomed = [obtain(top, path)];
    for (const { inode: directory } of doomed) {
      if (!(directory instanceof Directory)) continue;
      for (const [name, inode] of directory.list()) doomed.push({ directory, name, inode, wantsDirectory: false });
    }
    for (const at of doomed.reverse()) {
      if (at.inode) succeed((at.inode.isDirectory() ? removeDirectory : unlink)(this.caller, at), path);
    }
  }

  chmod(path: string, mode: number): void {
    succeed(changeMode(this.caller.user, this.inode(path), mode), path);
  }

  /** Of a symbolic link itself, as is `setTimes`. */
  chown(path: string, uid: number, gid: number): void {
    succeed(changeOwner(this.caller.user, this.inode(path, false), uid, gid), path);
  }

  setTimes(path: string, atime: number, mtime: number): void {
    succeed(changeTimes(this.caller.user, this.inode(path, false), atime, mtime), path);
  }

  private linkNew(inode: Inode, at: Location): number {
    if (at.inode) return -EEXIST;
    if (!permits(this.caller.user, at.directory, Access.WRITE)) return -EACCES;
    at.directory.add(at.name, inode);
    return 0;
  }

  private regularFile(path: string, flags: number): RegularFile {
    const inode = obtain(inodeToOpen(this.caller, this.locate(path, true), flags, 0o666), path);
    if (!(inode instanceof RegularFile)) throw new SystemError(inode.isDirectory() ? EISDIR : EINVAL, path);
    return inode;
  }

  private inode(path: string, follow = true): Inode {
    return obtain(resolve(this.caller, this.caller.cwd, path, follow), path);
  }

  private locate(path: string, follow = false): Location {
    return obtain(locate(this.caller, this.caller.cwd, path, follow), path);
  }
}
