/** Which lesson a link is. Games and results go by that, so they outlive an edit. */
import { digest } from '../base/digest.ts';
import { encode } from '../base/text.ts';
import { randomHex } from '../game/state/checksum.ts';
import { LESSON_ID_DIGITS, type ListSettings } from './settings.ts';

/** What tells lessons apart when their links have no id. Saves are named after this text, so it never changes. */
export function contentOf({ title, missions, pack }: ListSettings): string {
  return JSON.stringify([title, missions, pack?.sha256]);
}

export function lessonId(settings: ListSettings): string {
  return settings.id ?? digest(encode(contentOf(settings))).slice(0, LESSON_ID_DIGITS);
}

export function newLessonId(): string {
  return randomHex(LESSON_ID_DIGITS / 2);
}

/** Makes `changed` the same lesson as `original`. Its edition rises if its title, missions or pack differ. */
export function asEditOf(original: ListSettings, changed: ListSettings): ListSettings {
  const { id, edition } = original;
  if (contentOf(original) === contentOf(changed)) return { ...changed, id, edition };
  return { ...changed, id: lessonId(original), edition: (edition ?? 0) + 1 };
}

/** False for the whole campaign, played without a link. */
export function isLesson(settings: ListSettings): boolean {
  return Object.values(settings).some((value) => value !== undefined);
}
