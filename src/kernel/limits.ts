/** Every limit of the machine. Each is far above what a mission needs, and far below what would kill a tab. */

const KIB = 1024;
const MIB = 1024 * KIB;

export const LIMITS = {
  /** Processes at once; `fork` then fails with EAGAIN. */
  processes: 640,
  /** Further processes that only a session's leader and its terminal's foreground job may start. */
  reservedProcesses: 32,
  /** A process group that has been refused this many forks is a fork bomb, and is killed. */
  refusedForks: 200,
  highestPid: 32767,
  /** The heap of one process; `malloc` then fails. */
  processMemory: 256 * MIB,
  /** The memory of all processes together. */
  memory: 768 * MIB,
  /** Arguments and environment of one `exec`. */
  argumentBytes: 2 * MIB,
  singleArgumentBytes: 128 * KIB,
  /** Scripts whose interpreter is itself a script. */
  interpreterDepth: 4,
  openFiles: 1024,
  timers: 32,
  /** File contents, the installed programs aside; writes then fail with ENOSPC. */
  diskBytes: 128 * MIB,
  inodes: 200_000,
  nameBytes: 255,
  pathBytes: 4095,
  symlinkHops: 40,
  pipeBytes: 64 * KIB,
  /** Writes up to this size are never interleaved in a pipe. */
  atomicPipeBytes: 4 * KIB,
  /** One line typed at a terminal in canonical mode. */
  lineBytes: 4095,
  /** Keys typed or pasted that no program has read yet. */
  typeAheadBytes: MIB,
} as const;
