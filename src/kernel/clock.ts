/** The machine's clocks, in milliseconds with a fraction. */

const MICROSECOND = 0.001;
/** `performance.now()` stands still while a laptop sleeps; past this gap the wall clock is believed instead. */
const TOLERATED_DRIFT = 5;

let origin = performance.timeOrigin;
let latest = 0;

export function monotonicTime(): number {
  return performance.now();
}

/** Since 1970. Two readings always differ, so files made one after the other sort that way. */
export function realTime(): number {
  const now = origin + performance.now();
  const drift = Date.now() - now;
  if (Math.abs(drift) <= TOLERATED_DRIFT) return (latest = Math.max(now, latest + MICROSECOND));
  origin += drift;
  return (latest = now + drift);
}
