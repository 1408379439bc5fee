const MIB = 1024 * 1024;

export const ADDON_LIMITS = {
  /** Add-on programs at once. Each has two threads of the host or more. */
  running: 12,
  /** The threads of one program, its children's included. */
  threads: 32,
  downloadBytes: 256 * MIB,
  /** In a download. */
  silentSeconds: 30,
} as const;
