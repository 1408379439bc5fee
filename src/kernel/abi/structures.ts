/** The structures that cross the system call boundary, as `wasm/libc` lays them out. */
import { Structure } from './structure.ts';

/** Mirrors `struct kstat` in `wasm/libc/arch/kstat.h`. */
export const STAT = new Structure({
  size: 'i64',
  blocks: 'i64',
  accessSeconds: 'i64',
  modifySeconds: 'i64',
  changeSeconds: 'i64',
  accessNanoseconds: 'i32',
  modifyNanoseconds: 'i32',
  changeNanoseconds: 'i32',
  device: 'i32',
  ino: 'i32',
  mode: 'i32',
  links: 'i32',
  uid: 'i32',
  gid: 'i32',
  representedDevice: 'i32',
  blockSize: 'i32',
});

export const STATFS = new Structure({
  type: 'i32',
  blockSize: 'i32',
  blocks: 'i64',
  freeBlocks: 'i64',
  availableBlocks: 'i64',
  inodes: 'i64',
  freeInodes: 'i64',
  id: 'i64',
  nameLength: 'i32',
  fragmentSize: 'i32',
  flags: 'i32',
});

/** The name follows, with a NUL, padded to 8 bytes. */
export const DIRENT = new Structure({ ino: 'i64', next: 'i64', length: 'u16', type: 'u8' });

export const IOVEC = new Structure({ address: 'i32', size: 'i32' });
export const POLLFD = new Structure({ fd: 'i32', wanted: 'u16', happened: 'u16' });

export const TIMESPEC = new Structure({ time: 'timespec' });
/** The same, for the calls that give some values of `nanoseconds` a meaning of their own. */
export const RAW_TIMESPEC = new Structure({ seconds: 'i64', nanoseconds: 'i32', padding: 'i32' });
export const ITIMERSPEC = new Structure({ interval: 'timespec', remaining: 'timespec' });
export const ITIMERVAL = new Structure({ interval: 'timeval', remaining: 'timeval' });
export const TIMES = new Structure({ user: 'i32', system: 'i32', childrenUser: 'i32', childrenSystem: 'i32' });
export const RUSAGE = new Structure({ user: 'timeval', system: 'timeval', peakKilobytes: 'i32' });
/** Offsets in a `struct rlimit`. Its values are too wide for a `Structure`'s numbers. */
export const RLIMIT = { soft: 0, hard: 8 } as const;

export const FLOCK = new Structure({ type: 'u16', whence: 'u16', start: 'i64', length: 'i64', pid: 'i32' });

export const SYSINFO = new Structure({
  uptime: 'i32',
  load1: 'i32',
  load5: 'i32',
  load15: 'i32',
  totalMemory: 'i32',
  freeMemory: 'i32',
  sharedMemory: 'i32',
  bufferMemory: 'i32',
  totalSwap: 'i32',
  freeSwap: 'i32',
  processes: 'u16',
  totalHigh: 'i32',
  freeHigh: 'i32',
  unit: 'i32',
});

export const SIGSET = new Structure({ low: 'i32', high: 'i32' });
export const SIGACTION = new Structure({ handler: 'i32', flags: 'i32', restorer: 'i32', low: 'i32', high: 'i32' });
export const SIGEVENT = new Structure({ value: 'i32', signal: 'i32', notify: 'i32' });
export const SIGINFO = new Structure({
  signal: 'i32',
  errno: 'i32',
  cause: 'i32',
  pid: 'i32',
  uid: 'i32',
  status: 'i32',
});

/** Mirrors `struct signal_frame` in `wasm/libc/port/syscall.c`. */
export const SIGNAL_FRAME = new Structure({
  handler: 'i32',
  flags: 'i32',
  signal: 'i32',
  cause: 'i32',
  pid: 'i32',
  uid: 'i32',
  status: 'i32',
  low: 'i32',
  high: 'i32',
});

/** The control characters follow. */
export const TERMIOS = new Structure({ input: 'i32', output: 'i32', control: 'i32', local: 'i32', discipline: 'u8' });
export const WINSIZE = new Structure({ rows: 'u16', columns: 'u16', width: 'u16', height: 'u16' });

/** The length of each of the strings of `struct utsname`. */
export const UTSNAME_FIELD = 65;
/** `times()` and /proc count in these. */
export const MILLISECONDS_PER_TICK = 10;
