/** An add-on's calls on files, made by its process: with that process's permissions, limits and descriptors. */
import { EBADF, EEXIST, ENOENT, ENOTEMPTY, SystemError } from '../../kernel/abi/errno.ts';
import { Open } from '../../kernel/abi/files.ts';
import type { Stat } from '../../kernel/fs/files.ts';
import type { ProgramContext } from '../../kernel/native/context.ts';
import type { Task } from '../../kernel/native/program.ts';
import { STDERR } from '../../kernel/process/descriptors.ts';
import type { Calls, Entry, FileCalls, NameCalls } from './protocol.ts';

export type Handlers<Names extends keyof Calls> = {
  [Name in Names]: (...args: Parameters<Calls[Name]>) => Task<ReturnType<Calls[Name]>>;
};

/** The SDK's bridge knows files and directories only. A link is what it leads to, or else an empty file. */
function entryOf(stat: Stat | undefined): Entry {
  return { kind: stat?.type === 'directory' ? 'directory' : 'file', size: stat?.size ?? 0 };
}

export function fileCalls(context: ProgramContext): Handlers<keyof FileCalls | keyof NameCalls | 'locate'> {
  const { files } = context;
  /** By handle. The SDK closes a handle twice, so handles cannot be descriptors, which are used again. */
  const descriptors = new Map<number, number>();
  let handles = STDERR;

  /** The standard streams keep their own position, which other processes may share. */
  function descriptorAt(handle: number, offset: number): number {
    if (handle <= STDERR) return handle;
    const fd = descriptors.get(handle);
    if (fd === undefined) throw new SystemError(EBADF);
    context.seek(fd, offset);
    return fd;
  }

  /** `files.stat` does not say why it fails. */
  function* require(path: string, follow = false): Task<void> {
    context.close(yield* context.open(path, Open.PATH | (follow ? 0 : Open.NOFOLLOW)));
  }

  return {
    /** A path is taken from the root only if its first name is there, and is not in the working directory. */
    *locate(path) {
      const [first = ''] = path.split('/');
      const whole = !files.lstat(first) && files.lstat(`/${first}`) ? `/${path}` : `${context.cwd}/${path}`;
      // The SDK knows no links, and would take a wrong turn at `..` after one.
      const last = whole.lastIndexOf('/') + 1;
      const name = whole.slice(last);
      if (['', '.', '..'].includes(name)) return files.realpath(whole) ?? whole;
      const parent = files.realpath(whole.slice(0, last));
      return parent === undefined ? whole : `${parent === '/' ? '' : parent}/${name}`;
    },
    *stat(path) {
      const stat = files.stat(path);
      if (!stat) yield* require(path);
      return entryOf(stat);
    },
    *readDir(path) {
      // The SDK lists the working directory before it starts a program, and gives up if it may not.
      if (path === context.cwd && !files.canAccess(path, 'r')) return [];
      return files.list(path).map((name) => ({ name, ...entryOf(files.stat(`${path}/${name}`)) }));
    },
    *open(path, read, write, create, exclusive, empty, append) {
      const flags =
        (!write && !append ? Open.READ_ONLY : read ? Open.READ_WRITE : Open.WRITE_ONLY) |
        (create || exclusive ? Open.CREATE : 0) |
        (exclusive ? Open.EXCLUSIVE : 0) |
        (empty ? Open.TRUNCATE : 0) |
        (append ? Open.APPEND : 0);
      const fd = yield* context.open(path, flags);
      descriptors.set(++handles, fd);
      return handles;
    },
    *mkdir(path) {
      if (files.lstat(path)) throw new SystemError(EEXIST);
      yield* require(path.slice(0, path.lastIndexOf('/') + 1));
      files.mkdir(path);
    },
    *remove(path) {
      const stat = files.lstat(path);
      if (!stat) throw new SystemError(ENOENT);
      if (stat.type === 'directory' && files.list(path).length) throw new SystemError(ENOTEMPTY);
      files.remove(path);
    },
    *rename(from, to) {
      files.rename(from, to);
    },
    *symlink(target, path) {
      files.symlink(target, path);
    },
    *link(from, to) {
      files.link(from, to);
    },
    *readlink(path) {
      return files.readlink(path);
    },
    *setTimes(path, follow, accessed, modified) {
      yield* require(path, follow);
      const target = (follow && files.realpath(path)) || path;
      const { atime = 0, mtime = 0 } = files.lstat(target) ?? {};
      files.setTimes(target, accessed ?? atime, modified ?? mtime);
    },
    read: (handle, offset, length) => context.read(descriptorAt(handle, offset), length),
    *write(handle, offset, bytes) {
      yield* context.write(descriptorAt(handle, offset), bytes);
      return bytes.length;
    },
    *setLen(handle, size) {
      context.truncate(descriptorAt(handle, 0), size);
    },
    *close(handle) {
      const fd = descriptors.get(handle);
      if (fd !== undefined) context.close(fd);
      descriptors.delete(handle);
    },
  };
}
