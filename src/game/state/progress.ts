/** How far the player has come. It is kept in `progress.json`, and names missions by identity, never by position. */
import * as z from 'zod/mini';
import { count } from '../../base/fields.ts';
import { randomHex } from './checksum.ts';

const VERSION = 1;
const UID_BYTES = 20;

const MissionRecord = z.object({
  id: z.string(),
  status: z.enum(['new', 'started', 'passed', 'skipped', 'cancelled']),
  /** Why it was cancelled. */
  reason: z.optional(z.string()),
  failedChecks: count,
  hintsShown: count,
  /** How often a check failed for each reason: see reasons.ts. */
  reasons: z.optional(z.record(z.string(), count)),
  /** `gsh auto` was run before it had been passed. */
  solved: z.optional(z.boolean()),
  /** How often the coach saw each kind of slip. */
  slips: z.optional(z.record(z.string(), count)),
  undos: z.optional(count),
});
export type MissionRecord = z.infer<typeof MissionRecord>;

const Progress = z.object({
  version: z.literal(VERSION),
  /** Tells this game from any other, and starts the log's chain. */
  uid: z.string(),
  /** The world's names are in the first of these, so they never change. */
  languages: z.array(z.string()),
  passport: z.optional(z.object({ name: z.string(), email: z.optional(z.string()) })),
  /** What the passport said before, and until when. */
  corrections: z.optional(z.array(z.object({ name: z.string(), email: z.optional(z.string()), until: count }))),
  /** The missions whose `static.sh` has built their part of the world. */
  built: z.array(z.string()),
  /** Whether that made any directory. */
  hasPlaces: z.boolean(),
  current: z.optional(z.string()),
  /** The mission that has been set up, and whose `clean.sh` has yet to run. */
  uncleaned: z.optional(z.string()),
  /** The mission that has been passed, and whose treasure has yet to be given. */
  unrewarded: z.optional(z.string()),
  finished: z.boolean(),
  missions: z.array(MissionRecord),
  treasures: z.array(z.object({ mission: z.string(), message: z.string() })),
  /** The files that the player has written during the current mission. */
  written: z.optional(z.array(z.string())),
  cwd: z.optional(z.string()),
});
export type Progress = z.infer<typeof Progress>;

export function newProgress(languages: string[]): Progress {
  const uid = randomHex(UID_BYTES);
  return {
    version: VERSION,
    uid,
    languages,
    built: [],
    hasPlaces: false,
    finished: false,
    missions: [],
    treasures: [],
  };
}

/** Undefined for anything but a whole record of this version. */
export function parseProgress(text: string): Progress | undefined {
  try {
    return Progress.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}
