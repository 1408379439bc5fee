/**
 * Takes a game from a frame on another site to a tab of its own. The two share no storage, so the new tab asks the
 * frame that opened it, and gets the game as a save file.
 */

/** In the query of the new tab's address. */
const ARRIVING = 'arriving';
const [ASKING, GIVING, TAKEN] = ['shellkeep: asking', 'shellkeep: giving', 'shellkeep: taken'];
/** A course page can cut the tie between the two, and then nothing ever comes. */
const ASKING_PATIENCE = 15_000;
const GIVING_PATIENCE = 10_000;

export interface Luggage {
  readonly save: Uint8Array;
  /** Of the teacher's pack. */
  readonly archive: Uint8Array | undefined;
}

function hear(from: Window, word: string, patience: number): Promise<{ luggage?: Luggage } | undefined> {
  const over = new AbortController();
  return new Promise<{ luggage?: Luggage } | undefined>((resolve) => {
    setTimeout(resolve, patience, undefined);
    addEventListener(
      'message',
      ({ source, origin, data }) =>
        source === from && origin === location.origin && data?.word === word && resolve(data),
      { signal: over.signal },
    );
  }).finally(() => over.abort());
}

/** In the frame, during a click. Returns whether the new tab has the game. */
export async function sendToOwnTab(pack: () => Promise<Luggage | undefined>): Promise<boolean> {
  const address = new URL(location.href);
  address.searchParams.set(ARRIVING, '1');
  const tab = open(address);
  if (!tab) return false;
  // The tab has the whole page to load first, on whatever network.
  const isAsked = await hear(tab, ASKING, 4 * ASKING_PATIENCE);
  const luggage = isAsked && (await pack());
  if (!luggage) return false;
  tab.postMessage({ word: GIVING, luggage }, location.origin);
  return (await hear(tab, TAKEN, GIVING_PATIENCE)) !== undefined;
}

async function receive(): Promise<Luggage | 'lost'> {
  const frame = opener as Window | null;
  frame?.postMessage({ word: ASKING }, location.origin);
  const luggage = frame && (await hear(frame, GIVING, ASKING_PATIENCE))?.luggage;
  if (luggage) frame.postMessage({ word: TAKEN }, location.origin);
  return luggage ?? 'lost';
}

/** In any tab: the game that it was opened for, if it was. A reload does not ask again. */
export function takeArrival(): Promise<Luggage | 'lost'> | undefined {
  const address = new URL(location.href);
  if (!address.searchParams.has(ARRIVING)) return undefined;
  address.searchParams.delete(ARRIVING);
  history.replaceState(history.state, '', address);
  return receive();
}
