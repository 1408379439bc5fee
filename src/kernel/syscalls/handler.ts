/** The shape of a system call, and the decoding of the arguments that many of them share. */
import { EBADF, ENOTDIR } from '../abi/errno.ts';
import { At } from '../abi/files.ts';
import type { SyscallName } from '../abi/syscall-numbers.ts';
import { Directory } from '../fs/directory.ts';
import type { Inode } from '../fs/inode.ts';
import { locate, type Location, resolve } from '../fs/resolve.ts';
import type { OpenFile } from '../io/open-file.ts';
import type { Outcome } from '../sched/wait.ts';
import type { WasmThread } from '../wasm/wasm-thread.ts';

/** The caller: its `process` and its `memory`. */
export type Call = WasmThread;
export type Handler = (call: Call, a: number, b: number, c: number, d: number, e: number, f: number) => Outcome;
export type Handlers = Partial<Record<SyscallName, Handler>>;

/** Passes a failure on, and gives anything else to `use`. */
export function unlessFailed<Value extends object>(value: Value | number, use: (value: Value) => Outcome): Outcome {
  return typeof value === 'number' ? value : use(value);
}

export function fileAt({ process }: Call, fd: number): OpenFile | number {
  return process.descriptors.get(fd) ?? -EBADF;
}

/** The directory that a path is relative to. */
export function startOf({ process }: Call, fd: number, path: string): Directory | number {
  if (fd === At.CWD || path.startsWith('/')) return process.cwd;
  const inode = process.descriptors.get(fd)?.inode;
  return !inode ? -EBADF : inode instanceof Directory ? inode : -ENOTDIR;
}

/** Without following a last symbolic link. */
export function locationAt(call: Call, fd: number, pathAddress: number): Location | number {
  const path = call.memory.string(pathAddress);
  const start = startOf(call, fd, path);
  return typeof start === 'number' ? start : locate(call.process, start, path, false);
}

/** `flags` are those of `At`. A null path means the descriptor's own file. */
export function inodeAt(call: Call, fd: number, pathAddress: number, flags: number): Inode | number {
  const { process, memory } = call;
  const path = pathAddress ? memory.string(pathAddress) : '';
  if (!pathAddress || (!path && flags & At.EMPTY_PATH))
    return fd === At.CWD ? process.cwd : (process.descriptors.get(fd)?.inode ?? -EBADF);
  const start = startOf(call, fd, path);
  return typeof start === 'number' ? start : resolve(process, start, path, !(flags & At.SYMLINK_NOFOLLOW));
}
