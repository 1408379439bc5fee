/** The page's own way into the saves. Where the browser refuses storage, there simply are none. */
import { BrowserStore } from '../../saves/browser-store.ts';
import type { SaveLabel } from '../../saves/save.ts';
import { thisSite } from '../session/site.ts';

const SITTING_KEY = 'shellkeep.sitting';

export const storage = new BrowserStore(thisSite().database);

/** Keeps the games of a platform's students off the start screen, where anyone at the computer could open them. */
export const PLATFORM_SLOT = 'platform ';

export async function storedLabels(): Promise<SaveLabel[]> {
  const labels = await storage.labels().catch(() => []);
  return labels.filter(({ slot }) => !slot?.startsWith(PLATFORM_SLOT));
}

/** Who was playing what in this tab. A reload comes back to it without asking, even before there is a save. */
export interface Sitting {
  readonly lesson: string;
  readonly slot: string;
  readonly language: string;
  readonly player: string;
  readonly email: string | undefined;
}

export function recallSitting(): Sitting | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(SITTING_KEY) ?? '') as Sitting;
  } catch {
    return undefined;
  }
}

/** With undefined, the player has left their seat. */
export function rememberSitting(sitting: Sitting | undefined): void {
  try {
    sessionStorage.setItem(SITTING_KEY, JSON.stringify(sitting) ?? '');
  } catch {
    // The start screen will ask.
  }
}

export function keptPack(sha256: string): Promise<Uint8Array | undefined> {
  return storage.readPack(sha256).catch(() => undefined);
}

/** If it cannot be kept, it is asked for again at the next visit. */
export function keepPack(sha256: string, archive: Uint8Array): Promise<void> {
  return storage.keepPack(sha256, archive).catch(() => {});
}

type Note = 'told-of-week' | 'told-of-frame' | 'told-of-x-ray';

export function isNoted(name: Note): boolean {
  try {
    return localStorage.getItem(`shellkeep.${name}`) !== null;
  } catch {
    return false;
  }
}

export function note(name: Note): void {
  try {
    localStorage.setItem(`shellkeep.${name}`, 'yes');
  } catch {
    // The player will be told again.
  }
}
