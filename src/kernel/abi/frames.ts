/**
 * Where a suspended program keeps its call stack. The post-link step (`wasm/build/post-link`) and the kernel agree on
 * this. It lies at the far end of the program's own stack:
 *
 *     0   FRAMES_START     top           saved     FRAMES_END
 *     | … | waiting frames → |  (unused)  | ← just saved |
 *
 * As a program suspends, each active function saves a frame below the last one saved. The kernel then moves them onto
 * the waiting frames. They resume one at a time, the innermost first, each given the result of the one before.
 */
export const FRAMES_TOP_POINTER = 1024;
export const SAVED_POINTER = 1028;
export const FRAMES_START = 1032;
export const FRAMES_END = 1024 * 1024;

/** Values of the `__state` global. A positive one is the number of the point that a function is to resume at. */
export const State = { RUNNING: 0, SUSPENDING: -1 } as const;
