/**
 * The SDK keeps a picture of the files, and some calls change only that: making a link, setting times, removing a file
 * that is open. They succeed and do nothing. Here the process makes them, or they fail.
 */
import { decode, encode } from '../../../base/text.ts';
import type { Guest, Hooks } from './guest.ts';
import { attempt, Errno, PREOPENED, ROOT, SUCCESS } from './wasi.ts';

const Times = { ACCESS: 1, ACCESS_NOW: 2, MODIFIED: 4, MODIFIED_NOW: 8 };
const FOLLOW_SYMLINK = 1;
const NANOSECONDS_PER_MILLISECOND = 1e6;

/** `hasOwnDirectory` if the program can change its working directory, which then only the SDK knows. */
export function nameHooks(guest: Guest, hasOwnDirectory: boolean): Hooks {
  const { call } = guest;
  /** Where each descriptor was opened. */
  const opened = new Map<number, string>(hasOwnDirectory ? [] : [[ROOT, '']]);
  const textAt = (address: number, length: number): string => decode(guest.bytes(address, length).slice());

  function pathOf(fd: number, address: number, length: number): string | undefined {
    const path = textAt(address, length);
    if (path.startsWith('/') && PREOPENED.includes(fd)) return path;
    return opened.has(fd) ? `${opened.get(fd)}/${path}` : undefined;
  }

  const withPath = (path: string | undefined, work: (path: string) => unknown): number =>
    path === undefined ? Errno.ENOTSUP : attempt(() => work(path));

  function setTimes(
    path: string | undefined,
    follow: boolean,
    accessed: number,
    modified: number,
    flags: number,
  ): number {
    const time = (value: number, given: number, now: number): number | null =>
      flags & now ? Date.now() : flags & given ? Number(value) / NANOSECONDS_PER_MILLISECOND : null;
    return withPath(path, (known) =>
      call(
        'setTimes',
        known,
        follow,
        time(accessed, Times.ACCESS, Times.ACCESS_NOW),
        time(modified, Times.MODIFIED, Times.MODIFIED_NOW),
      ),
    );
  }

  const open: Hooks[string] = (original, ...args) => {
    const [fd = 0, , address = 0, length = 0] = args;
    const path = pathOf(fd, address, length);
    const result = original(...args);
    if (result === SUCCESS && path !== undefined)
      opened.set(guest.memory().getUint32((args.at(-1) ?? 0) >>> 0, true), path);
    return result;
  };

  return {
    path_open: open,
    path_open2: open,
    fd_close(original, fd) {
      if (fd !== ROOT) opened.delete(fd);
      return original(fd);
    },
    path_unlink_file(original, fd, address, length) {
      const path = pathOf(fd, address, length);
      const result = original(fd, address, length);
      if (result !== SUCCESS || path === undefined) return result;
      const again = attempt(() => call('remove', path));
      return again === Errno.ENOENT ? SUCCESS : again;
    },
    path_symlink: (_, target, targetLength, fd, address, length) =>
      withPath(pathOf(fd, address, length), (path) => call('symlink', textAt(target, targetLength), path)),
    path_link: (_, fromFd, _flags, from, fromLength, fd, address, length) =>
      withPath(pathOf(fromFd, from, fromLength), (source) =>
        withPath(pathOf(fd, address, length), (path) => call('link', source, path)),
      ),
    path_readlink(original, fd, address, length, buffer, size, used) {
      const path = pathOf(fd, address, length);
      if (path === undefined) return original(fd, address, length, buffer, size, used);
      return attempt(() => {
        const target = encode(call('readlink', path)).subarray(0, size);
        guest.bytes(buffer, size).set(target);
        guest.memory().setUint32(used >>> 0, target.length, true);
      });
    },
    path_filestat_set_times: (_, fd, lookup, address, length, accessed, modified, flags) =>
      setTimes(pathOf(fd, address, length), (lookup & FOLLOW_SYMLINK) !== 0, accessed, modified, flags),
    fd_filestat_set_times: (_, fd, accessed, modified, flags) =>
      setTimes(opened.get(fd), true, accessed, modified, flags),
  };
}
