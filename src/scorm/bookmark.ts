/**
 * What the platform keeps for a student, in `cmi.suspend_data`: `VERSION.LANGUAGE.CURRENT.PASSED.SKIPPED`. A mission is
 * a short digest of its identity, so a bookmark outlives an edit of the lesson.
 */
import { digest } from '../base/digest.ts';
import { encode } from '../base/text.ts';

const VERSION = 1;
const LONGEST = 4096;
const TAG_LENGTH = 6;
const TAG_RADIX = 36;
/** As many as fit. */
export const MOST_MISSIONS = 600;

/** Its missions are tags. */
export interface Bookmark {
  readonly language: string;
  readonly current: string;
  readonly passed: readonly string[];
  readonly skipped: readonly string[];
}

export function tagOfMission(id: string): string {
  const number = Number.parseInt(digest(encode(id)).slice(0, 2 * TAG_LENGTH), 16) % TAG_RADIX ** TAG_LENGTH;
  return number.toString(TAG_RADIX).padStart(TAG_LENGTH, '0');
}

/** If there is no room for all that have been passed, the last of them are left out. */
export function writeBookmark({ language, current, passed, skipped }: Bookmark): string {
  const written = (kept: readonly string[]): string =>
    [VERSION, language, current, kept.join(''), skipped.join('')].join('.');
  return written(passed.slice(0, Math.floor((LONGEST - written([]).length) / TAG_LENGTH)));
}

/** Undefined for anything but a bookmark of this version. */
export function readBookmark(text: string): Bookmark | undefined {
  const [, version, language = '', current = '', ...lists] =
    /^(\d+)\.([\w-]{2,12})\.(\w*)\.(\w*)\.(\w*)$/.exec(text) ?? [];
  const [passed = [], skipped = []] = lists.map((list) => list.match(new RegExp(`.{${TAG_LENGTH}}`, 'g')) ?? []);
  return Number(version) === VERSION ? { language, current, passed, skipped } : undefined;
}
