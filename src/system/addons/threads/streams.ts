/**
 * The SDK's standard streams are buffers of its own. They would take input that the program never asks for, lose the
 * order of output and errors, and always pass for terminals. So a program reads and writes the process's descriptors
 * directly. Its further threads and children, whose descriptors only the SDK knows, do use the buffers.
 */
import { STDERR, STDIN, STDOUT } from '../../../kernel/process/descriptors.ts';
import { concatenate, decode } from '../../../base/text.ts';
import type { Guest, Hooks } from './guest.ts';
import { Errno, SUCCESS } from './wasi.ts';

/** From WASI's definition. All numbers in memory are little-endian. */
const FileType = { UNKNOWN: 0, CHARACTER_DEVICE: 2 } as const;
const VECTOR = { bytes: 8, length: 4 };
const SUBSCRIPTION = { bytes: 48, type: 8, fd: 16 };
const EVENT = { bytes: 32, userData: 8, type: 10, available: 16 };
const READABLE = 1;
/** In WASIX's description of the terminal. */
const TERMINAL_FLAGS = 16;

/** The SDK's own files for its buffers. A terminal can be read through any of a process's streams. */
const DEVICES = new Map([
  ['dev/stdin', STDIN],
  ['dev/stdout', STDOUT],
  ['dev/stderr', STDERR],
  ['dev/tty', STDERR],
]);

const TRANSFER_BYTES = 64 * 1024;

export function streamHooks(guest: Guest): Hooks {
  const { call, terminals } = guest;
  /** From the program's descriptors to the process's. */
  const direct = new Map<number, number>(guest.isFirst ? [STDIN, STDOUT, STDERR].map((fd) => [fd, fd]) : []);

  const load = (address: number): number => guest.memory().getUint32(address >>> 0, true);
  const store = (address: number, value: number): void => guest.memory().setUint32(address >>> 0, value, true);

  function buffers(vectors: number, count: number): Uint8Array[] {
    const addresses = Array.from({ length: count }, (_, i) => vectors + i * VECTOR.bytes);
    return addresses.map((at) => guest.bytes(load(at), Math.min(load(at + VECTOR.length), TRANSFER_BYTES)));
  }

  function transfer(resultAddress: number, move: () => number): number {
    try {
      store(resultAddress, move());
      return SUCCESS;
    } catch {
      return Errno.EIO;
    }
  }

  function copied(result: number, from: number, to: () => number): number {
    if (result !== SUCCESS) return result;
    const own = direct.get(from);
    if (own === undefined) direct.delete(to());
    else direct.set(to(), own);
    return result;
  }

  const open: Hooks[string] = (original, ...args) => {
    const [, , path = 0, length = 0] = args;
    const own = DEVICES.get(decode(guest.bytes(path, length).slice()).replace(/^\//, ''));
    const result = original(...args);
    if (result === SUCCESS && own !== undefined && guest.isFirst) direct.set(load(args.at(-1) ?? 0), own);
    return result;
  };

  return {
    path_open: open,
    path_open2: open,
    fd_read(original, fd, vectors, count, result) {
      const own = direct.get(fd);
      if (own === undefined && fd !== STDIN) return original(fd, vectors, count, result);
      const targets = buffers(vectors, count);
      const wanted = Math.min(
        TRANSFER_BYTES,
        targets.reduce((sum, { length }) => sum + length, 0),
      );
      if (own === undefined) {
        if (wanted) call('feed', wanted);
        return original(fd, vectors, count, result);
      }
      return transfer(result, () => {
        const bytes = call('read', own, 0, wanted);
        let rest = bytes;
        for (const target of targets) {
          target.set(rest.subarray(0, target.length));
          rest = rest.subarray(target.length);
        }
        return bytes.length;
      });
    },
    fd_write(original, fd, vectors, count, result) {
      const own = direct.get(fd);
      if (own === undefined) return original(fd, vectors, count, result);
      return transfer(result, () => {
        const pieces = buffers(vectors, count);
        // What follows a buffer that may have been cut short is left for the next call.
        const cut = pieces.findIndex(({ length }) => length === TRANSFER_BYTES);
        return call('write', own, 0, concatenate(cut < 0 ? pieces : pieces.slice(0, cut + 1)));
      });
    },
    fd_seek: (original, fd, ...rest) => (direct.has(fd) ? Errno.ESPIPE : original(fd, ...rest)),
    fd_fdstat_get(original, fd, description) {
      const result = original(fd, description);
      const own = direct.get(fd);
      if (result === SUCCESS && own !== undefined) {
        guest.bytes(description, 1)[0] = terminals[own] ? FileType.CHARACTER_DEVICE : FileType.UNKNOWN;
      }
      return result;
    },
    tty_get(original, description) {
      const result = original(description);
      guest.bytes(description + TERMINAL_FLAGS, terminals.length).set(terminals.map(Number));
      return result;
    },
    /** The SDK would wait on its empty buffer for ever. Input is said to be ready, and the read then waits. */
    poll_oneoff(original, subscriptions, events, count, result) {
      for (let at = subscriptions; at < subscriptions + count * SUBSCRIPTION.bytes; at += SUBSCRIPTION.bytes) {
        if (guest.bytes(at + SUBSCRIPTION.type, 1)[0] !== READABLE || !direct.has(load(at + SUBSCRIPTION.fd))) continue;
        const userData = guest.bytes(at, EVENT.userData).slice();
        const event = guest.bytes(events, EVENT.bytes).fill(0);
        event.set(userData);
        event[EVENT.type] = READABLE;
        event[EVENT.available] = 1;
        return transfer(result, () => 1);
      }
      return original(subscriptions, events, count, result);
    },
    fd_close(original, fd) {
      direct.delete(fd);
      return original(fd);
    },
    fd_renumber: (original, from, to) => copied(original(from, to), from, () => to),
    fd_dup: (original, from, result) => copied(original(from, result), from, () => load(result)),
    fd_dup2: (original, from, lowest, closeOnExec, result) =>
      copied(original(from, lowest, closeOnExec, result), from, () => load(result)),
  };
}
