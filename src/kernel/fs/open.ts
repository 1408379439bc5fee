/** From a path to a descriptor. */
import { EACCES, EEXIST, EISDIR, ELOOP, EMFILE, ENOENT, ENOTDIR, EOPNOTSUPP, ERESTARTSYS } from '../abi/errno.ts';
import { Access, Open } from '../abi/files.ts';
import { OpenFile } from '../io/open-file.ts';
import type { Process } from '../process/process.ts';
import { andThen, type Outcome } from '../sched/wait.ts';
import { changeSize } from './attributes.ts';
import type { Directory } from './directory.ts';
import type { Inode } from './inode.ts';
import { makeFile } from './names.ts';
import { permits } from './permissions.ts';
import { RegularFile } from './regular-file.ts';
import { type Caller, locate, type Location } from './resolve.ts';

function accessNeeded(flags: number): number {
  const mode = flags & Open.ACCESS_MODE;
  const writes = mode !== Open.READ_ONLY || flags & Open.TRUNCATE;
  return (mode === Open.WRITE_ONLY ? 0 : Access.READ) | (writes ? Access.WRITE : 0);
}

/** Finds or creates the inode, checks that it may be opened that way, and truncates it if asked. */
export function inodeToOpen(caller: Caller, at: Location, flags: number, mode: number): Inode | number {
  const { inode } = at;
  if (flags & Open.CREATE) {
    if (at.wantsDirectory && at.name !== '.' && at.name !== '..') return -EISDIR;
    if (!inode) return makeFile(caller, at, mode);
    if (flags & Open.EXCLUSIVE) return -EEXIST;
    if (inode.isDirectory()) return -EISDIR;
  }
  if (!inode) return -ENOENT;
  if ((flags & Open.DIRECTORY || at.wantsDirectory) && !inode.isDirectory()) return -ENOTDIR;
  if (flags & Open.PATH) return inode;
  if (inode.isSymlink()) return -ELOOP;
  const access = accessNeeded(flags);
  if (inode.isDirectory() && access & Access.WRITE) return -EISDIR;
  if (!permits(caller.user, inode, access)) return -EACCES;
  if (flags & Open.TRUNCATE && inode.isFile()) changeSize(inode, 0);
  return inode;
}

export function openPath(process: Process, start: Directory, path: string, flags: number, mode: number): Outcome {
  if (flags & Open.TEMPORARY) return -EOPNOTSUPP;
  if (process.descriptors.lowestFree(0) < 0) return -EMFILE;
  const exclusive = flags & Open.CREATE && flags & Open.EXCLUSIVE;
  const follow = path.endsWith('/') ? !(flags & Open.CREATE) : !exclusive && !(flags & Open.NOFOLLOW);
  const at = locate(process, start, path, follow);
  if (typeof at === 'number') return at;
  const inode = inodeToOpen(process, at, flags, mode);
  if (typeof inode === 'number') return inode;

  const open = (): Outcome => {
    const file = flags & Open.PATH ? new OpenFile(inode, flags) : inode.open(flags, process);
    if (typeof file === 'number') return file;
    file.location ??= at;
    const fd = process.descriptors.add(file, (flags & Open.CLOSE_ON_EXEC) !== 0);
    const ready = file.whenOpen();
    if (typeof ready === 'number') return fd;
    const abandon = (): number => {
      process.descriptors.close(fd);
      return -ERESTARTSYS;
    };
    const wait = (outcome: Outcome): Outcome =>
      typeof outcome === 'number' ? fd : { ...outcome, retry: () => wait(outcome.retry()), interrupted: abandon };
    return wait(ready);
  };
  return inode instanceof RegularFile && !(flags & Open.PATH)
    ? andThen(inode.whenPresent(), (error) => error || open())
    : open();
}
