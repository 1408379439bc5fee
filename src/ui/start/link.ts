/** The teacher's link in the page's address. */
import { LinkError, readFragment } from '../../lessons/fragment.ts';
import type { Link } from '../../lessons/settings.ts';
import { LANGUAGES } from '../language/languages.ts';
import { usePreferences } from '../preferences/store.ts';
import { PACKAGED_LESSON } from '../session/site.ts';

/** A course page may have put the fragment into the query. */
export function readLink(hash: string): Link | LinkError | undefined {
  try {
    return readFragment(PACKAGED_LESSON ?? (hash || location.search));
  } catch (error) {
    if (error instanceof LinkError) return error;
    throw error;
  }
}

/** For this visit: the player's own choice stays stored. */
export function takeLanguageOf(link: Link | LinkError | undefined): void {
  const language = link instanceof LinkError ? undefined : link?.settings.language;
  if (language && LANGUAGES.includes(language)) usePreferences.setState({ language });
}
