/** The working directory, and reading directories. */
import { EACCES, EINVAL, ENOENT, ENOTDIR, ERANGE } from '../abi/errno.ts';
import { Access, At } from '../abi/files.ts';
import { DIRENT } from '../abi/structures.ts';
import { Directory } from '../fs/directory.ts';
import type { Inode } from '../fs/inode.ts';
import { permits } from '../fs/permissions.ts';
import { DirectoryStream } from '../io/directory-stream.ts';
import { byteLength } from '../../base/text.ts';
import { type Call, fileAt, type Handlers, inodeAt, unlessFailed } from './handler.ts';

/** An entry's type is the type bits of the mode, shifted down. */
const TYPE_SHIFT = 12;
const ENTRY_ALIGNMENT = 8;

function enter({ process }: Call, inode: Inode): number {
  if (!(inode instanceof Directory)) return -ENOTDIR;
  if (!permits(process.user, inode, Access.EXECUTE)) return -EACCES;
  process.cwd = inode;
  process.kernel.events.emit('chdir', process.pid, inode.path());
  return 0;
}

function readEntries({ process, memory }: Call, stream: DirectoryStream, address: number, size: number): number {
  if (stream.inode.removed) return -ENOENT;
  if (stream.position === 0) process.kernel.events.emit('listed', process.pid, stream.inode.path());
  const entries = stream.entries();
  let used = 0;
  for (let entry; (entry = entries[stream.position]); stream.position++) {
    const [name, { ino, type }] = entry;
    const length = Math.ceil((DIRENT.size + byteLength(name) + 1) / ENTRY_ALIGNMENT) * ENTRY_ALIGNMENT;
    if (used + length > size) return used || -EINVAL;
    DIRENT.write(memory, address + used, { ino, next: stream.position + 1, length, type: type >> TYPE_SHIFT });
    memory.setString(address + used + DIRENT.size, name);
    used += length;
  }
  return used;
}

export const directoryCalls = {
  chdir: (call, path) => unlessFailed(inodeAt(call, At.CWD, path, 0), (inode) => enter(call, inode)),
  fchdir: (call, fd) => unlessFailed(fileAt(call, fd), ({ inode }) => enter(call, inode)),
  getcwd({ process: { cwd }, memory }, address, size) {
    if (cwd.removed) return -ENOENT;
    const path = cwd.path();
    return byteLength(path) < size ? memory.setString(address, path) - address : -ERANGE;
  },
  getdents64: (call, fd, address, size) =>
    unlessFailed(fileAt(call, fd), (file) =>
      file instanceof DirectoryStream ? readEntries(call, file, address, size) : -ENOTDIR,
    ),
} satisfies Handlers;
