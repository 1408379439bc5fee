/** From WASI's definition. All numbers in memory are little-endian. */

export const SUCCESS = 0;

/** By the names that the process's answers have. */
export const Errno = {
  EACCES: 2,
  EEXIST: 20,
  EINVAL: 28,
  EIO: 29,
  EISDIR: 31,
  ELOOP: 32,
  ENAMETOOLONG: 37,
  ENOENT: 44,
  ENOSPC: 51,
  ENOTDIR: 54,
  ENOTEMPTY: 55,
  ENOTSUP: 58,
  EPERM: 63,
  ESPIPE: 70,
} as const;

/** The result of a system call that the process makes in the SDK's place. `work` may return an error number. */
export function attempt(work: () => unknown): number {
  try {
    const result = work();
    return typeof result === 'number' ? result : SUCCESS;
  } catch (error) {
    const numbers: Readonly<Record<string, number>> = Errno;
    return numbers[(error as { code?: string }).code ?? ''] ?? Errno.EIO;
  }
}

/** The descriptors that the SDK opens for every program: two roots, and `.` between them. */
export const PREOPENED = [3, 4, 5];
export const ROOT = 5;
