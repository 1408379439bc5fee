/**
 * WASI has no working directory. Its C library drops a path's leading slash and looks every path up from the root, so
 * `notes` and `/notes` arrive alike. The process tells which was meant, and the SDK is given the whole path.
 */
import { concatenate, decode, encode } from '../../../base/text.ts';
import type { Guest, Hooks } from './guest.ts';
import { attempt, Errno, PREOPENED, ROOT } from './wasi.ts';

/** The most that one of these calls writes at an address that it is given. */
const RESULT_BYTES = 64;

/** For each path of a call, which arguments are its directory and its address. Its length follows the address. */
const PATHS: Record<string, [directory: number, address: number][]> = {
  path_create_directory: [[0, 1]],
  path_filestat_get: [[0, 2]],
  path_filestat_set_times: [[0, 2]],
  path_link: [
    [0, 2],
    [4, 5],
  ],
  path_open: [[0, 2]],
  path_readlink: [[0, 1]],
  path_remove_directory: [[0, 1]],
  path_rename: [
    [0, 1],
    [3, 4],
  ],
  path_symlink: [[2, 3]],
  path_unlink_file: [[0, 1]],
};

/** The lowest place for that many bytes that none of a call's arguments points into. */
function placeClearOf(args: readonly number[], length: number): number {
  let place = 0;
  for (const arg of args.map(Number).sort((a, b) => a - b)) {
    if (arg + RESULT_BYTES > place && arg < place + length) place = arg + RESULT_BYTES;
  }
  return place;
}

/** The SDK only removes a directory that the program has already looked at. */
function removeDirectory({ call }: Guest, path: string): number {
  return attempt(() => (call('stat', path).kind === 'directory' ? call('remove', path) : Errno.ENOTDIR));
}

export function directoryHooks(guest: Guest): Hooks {
  const hooks: Hooks = {};
  for (const [name, positions] of Object.entries(PATHS)) {
    hooks[name] = (original, ...args) => {
      const paths = positions.map(([directory, address]) => {
        const given = guest.bytes(args[address] ?? 0, args[address + 1] ?? 0).slice();
        if (!PREOPENED.includes(args[directory] ?? 0)) return { address, bytes: given };
        args[directory] = ROOT;
        return { address, bytes: encode(guest.call('locate', decode(given)).slice(1) || '.') };
      });
      // The SDK reads paths from the program's memory. Some is borrowed for as long as the program waits.
      const text = concatenate(paths.map(({ bytes }) => bytes));
      const place = placeClearOf(args, text.length);
      const borrowed = guest.bytes(place, text.length).slice();
      guest.bytes(place, text.length).set(text);
      let next = place;
      for (const { address, bytes } of paths) {
        args.splice(address, 2, next, bytes.length);
        next += bytes.length;
      }
      const result = original(...args);
      guest.bytes(place, text.length).set(borrowed);
      if (name === 'path_remove_directory' && result === Errno.ENOENT && args[0] === ROOT) {
        return removeDirectory(guest, `/${decode(text)}`);
      }
      // The SDK has one error for both, and the other is by far the commoner.
      return result === Errno.EPERM ? Errno.EACCES : result;
    };
  }
  return hooks;
}
