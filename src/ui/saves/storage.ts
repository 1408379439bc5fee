/** The page's own way into the saves. Where the browser refuses storage, there simply are none. */
import { BrowserStore } from '../../saves/browser-store.ts';
import type { SaveLabel } from '../../saves/save.ts';
import { thisSite } from '../session/site.ts';

const CURRENT_KEY = 'shellkeep.current';
let opening: Promise<BrowserStore> | undefined;

export function storage(): Promise<BrowserStore> {
  return (opening ??= BrowserStore.open(thisSite().address));
}

export function storedLabels(): Promise<SaveLabel[]> {
  return storage()
    .then((store) => store.labels())
    .catch(() => []);
}

/** The save that this tab was playing: a reload comes back to it without asking. */
export function recallCurrent(): string | null {
  try {
    return sessionStorage.getItem(CURRENT_KEY);
  } catch {
    return null;
  }
}

export function rememberCurrent(id: string): void {
  try {
    sessionStorage.setItem(CURRENT_KEY, id);
  } catch {
    // The start screen will ask.
  }
}

export function keptPack(sha256: string): Promise<Uint8Array | undefined> {
  return storage()
    .then((store) => store.readPack(sha256))
    .catch(() => undefined);
}

/** If it cannot be kept, it is asked for again at the next visit. */
export function keepPack(sha256: string, archive: Uint8Array): Promise<void> {
  return storage()
    .then((store) => store.keepPack(sha256, archive))
    .catch(() => {});
}
