/** What a teacher's link says. */
import * as z from 'zod/mini';

export const LINK_LIMITS = {
  missions: 5000,
  titleLength: 200,
  timeFactor: 10,
  /** Past this, checking a password would freeze the game. */
  passwordIterations: 2_000_000,
  /** Of a pack inside a link, once compressed. Mail and course pages cut longer links. */
  inlinePackBytes: 24 * 1024,
} as const;

/** Raise it when a release adds missions, and put the list as it was in missions/editions. */
export const CAMPAIGN_EDITION = 2;

export const LESSON_ID_DIGITS = 16;

const text = (most: number): z.ZodMiniString<string> => z.string().check(z.maxLength(most));
const sha256 = z.string().check(z.regex(/^[0-9a-f]{64}$/));
const LONGEST_PATH = 4096;

export const ListSettings = z.object({
  /** Without this, the lesson is known by its title, missions and pack: see identity.ts. */
  id: z.optional(z.string().check(z.regex(/^[0-9a-f]+$/), z.length(LESSON_ID_DIGITS))),
  /** How many times those have been edited. */
  edition: z.optional(z.int().check(z.gte(1))),
  title: z.optional(text(LINK_LIMITS.titleLength)),
  /** By identity, in the order of play. Without this, the pack's own list. */
  missions: z.optional(
    z.array(text(LONGEST_PATH).check(z.regex(/^[^\n]+$/))).check(z.minLength(1), z.maxLength(LINK_LIMITS.missions)),
  ),
  /** Without `missions`: which edition of the campaign is played. Without this, the first. */
  campaign: z.optional(z.int().check(z.gte(1))),
  /** Without this, the student's. */
  language: z.optional(z.string().check(z.regex(/^[a-z]{2,3}([-_]\w{2,8})?$/))),
  /** Whether students give their name. */
  passport: z.optional(z.boolean()),
  password: z.optional(
    z.object({
      salt: text(64),
      iterations: z.int().check(z.gte(1), z.lte(LINK_LIMITS.passwordIterations)),
      hash: sha256,
    }),
  ),
  freeSkipping: z.optional(z.boolean()),
  hints: z.optional(z.boolean()),
  coach: z.optional(z.boolean()),
  undo: z.optional(z.boolean()),
  xray: z.optional(z.boolean()),
  timeFactor: z.optional(z.number().check(z.gte(1), z.lte(LINK_LIMITS.timeFactor))),
  /** The teacher's own pack, as an archive: in the link, at a URL, or handed out as a file. */
  pack: z.optional(
    z.object({
      name: text(LINK_LIMITS.titleLength),
      sha256,
      url: z.optional(text(LONGEST_PATH).check(z.regex(/^https?:\/\/[^\s/]/))),
    }),
  ),
});

export type ListSettings = z.infer<typeof ListSettings>;

export interface Link {
  readonly settings: ListSettings;
  /** The archive that `settings.pack` describes, when it travels in the link. */
  readonly archive?: Uint8Array;
}
