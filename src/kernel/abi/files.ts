/** Flags and mode bits of the calls on files, as on Linux. */

export const Open = {
  READ_ONLY: 0,
  WRITE_ONLY: 1,
  READ_WRITE: 2,
  ACCESS_MODE: 3,
  CREATE: 0o100,
  EXCLUSIVE: 0o200,
  TRUNCATE: 0o1000,
  APPEND: 0o2000,
  NONBLOCK: 0o4000,
  DIRECTORY: 0o200000,
  NOFOLLOW: 0o400000,
  CLOSE_ON_EXEC: 0o2000000,
  PATH: 0o10000000,
  TEMPORARY: 0o20000000,
} as const;

export const At = {
  CWD: -100,
  SYMLINK_NOFOLLOW: 0x100,
  REMOVE_DIRECTORY: 0x200,
  SYMLINK_FOLLOW: 0x400,
  EMPTY_PATH: 0x1000,
} as const;

export const Mode = {
  TYPE: 0o170000,
  FIFO: 0o010000,
  DEVICE: 0o020000,
  DIRECTORY: 0o040000,
  BLOCK_DEVICE: 0o060000,
  FILE: 0o100000,
  SYMLINK: 0o120000,
  SET_UID: 0o4000,
  SET_GID: 0o2000,
  STICKY: 0o1000,
  GROUP_EXECUTE: 0o010,
  ANY_EXECUTE: 0o111,
  PERMISSIONS: 0o7777,
} as const;

export const Access = { EXECUTE: 1, WRITE: 2, READ: 4 } as const;

export const Seek = { SET: 0, CURRENT: 1, END: 2, DATA: 3, HOLE: 4 } as const;

export const Poll = { IN: 1, OUT: 4, ERROR: 8, HANG_UP: 16, INVALID: 32 } as const;

export const BLOCK_SIZE = 4096;

export function deviceNumber(major: number, minor: number): number {
  return (major << 8) | minor;
}
