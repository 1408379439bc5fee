/** Numbers, as the formats of packs, saves and reports have them. */
import * as z from 'zod/mini';

export const count = z.int().check(z.nonnegative());
/** Milliseconds since 1970, within the range of a `Date`. */
export const isTime = z.refine<number>((time) => !Number.isNaN(new Date(time).getTime()));
