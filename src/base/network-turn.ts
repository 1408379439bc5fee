/** The game's downloads go before those that the service worker makes for offline play. A lock tells one of the other. */

const LOCK = 'shellkeep: network';

/** A page on plain HTTP has no locks, and no service worker either. */
const locks = (): LockManager | undefined => navigator.locks;

/** Takes the network from whoever has it, until the function that this returns is called. */
export function takeNetwork(): () => void {
  let release = (): void => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  locks()
    ?.request(LOCK, { steal: true }, () => held)
    .catch(() => {});
  return release;
}

/** Runs `work` once the game downloads nothing. If the game begins to, it is aborted, and run again later. */
export async function whenNetworkIsFree<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  for (;;) {
    const abort = new AbortController();
    try {
      return await (locks()?.request(LOCK, () => work(abort.signal)) ?? work(abort.signal));
    } catch (error) {
      abort.abort();
      if (!(error instanceof DOMException && error.name === 'AbortError')) throw error;
    }
  }
}
