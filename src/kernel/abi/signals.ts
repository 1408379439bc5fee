/** Signal numbers, flags and sets, as on Linux. */

export const Signal = {
  HUP: 1,
  INT: 2,
  QUIT: 3,
  ABRT: 6,
  FPE: 8,
  KILL: 9,
  SEGV: 11,
  PIPE: 13,
  ALRM: 14,
  TERM: 15,
  CHLD: 17,
  CONT: 18,
  STOP: 19,
  TSTP: 20,
  TTIN: 21,
  TTOU: 22,
  URG: 23,
  XCPU: 24,
  XFSZ: 25,
  WINCH: 28,
} as const;

export const HIGHEST_SIGNAL = 64;

/** The two handlers that are not functions. */
export const Handler = { DEFAULT: 0, IGNORE: 1 } as const;

export const ActionFlag = {
  NOCLDSTOP: 1,
  NOCLDWAIT: 2,
  RESTART: 0x1000_0000,
  NODEFER: 0x4000_0000,
  RESETHAND: 0x8000_0000,
} as const;

export const MaskChange = { BLOCK: 0, UNBLOCK: 1, SET: 2 } as const;

/** `si_code`: why a signal was sent. */
export const Cause = { TIMER: -2, USER: 0, KERNEL: 128, EXITED: 1, KILLED: 2, STOPPED: 5, CONTINUED: 6 } as const;

/** Signal n is bit n - 1 of these 64. */
export interface SignalSet {
  readonly low: number;
  readonly high: number;
}

export const NO_SIGNALS: SignalSet = { low: 0, high: 0 };

export function hasSignal(set: SignalSet, signal: number): boolean {
  return ((signal <= 32 ? set.low >>> (signal - 1) : set.high >>> (signal - 33)) & 1) === 1;
}

export function signalSet(signals: Iterable<number>): SignalSet {
  let low = 0;
  let high = 0;
  for (const signal of signals) {
    if (signal <= 32) low |= 1 << (signal - 1);
    else high |= 1 << (signal - 33);
  }
  return { low, high };
}

export function union(a: SignalSet, b: SignalSet): SignalSet {
  return { low: a.low | b.low, high: a.high | b.high };
}

export function difference(a: SignalSet, b: SignalSet): SignalSet {
  return { low: a.low & ~b.low, high: a.high & ~b.high };
}
