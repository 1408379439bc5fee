/** One tab at a time plays a save. This lock is for telling the player; the store has its own guard against two. */
import { useEffect, useState } from 'react';
import { PACKAGED_LESSON, thisSite } from '../session/site.ts';

/** After a reload, the page before this one may hold the lock for a moment. */
const PATIENCE = 1500;
const BETWEEN_TRIES = 50;

export type Tenure = 'asking' | 'mine' | 'elsewhere' | 'lost';

/** Returns who has the save, and the function that takes it over. */
export function useTabLock(id: string): [Tenure, () => void] {
  // Locks are missing on plain HTTP.
  const [tenure, setTenure] = useState<Tenure>(navigator.locks ? 'asking' : 'mine');
  const [takeOvers, setTakeOvers] = useState(0);
  useEffect(() => {
    let [wanted, granted] = [true, false];
    let release = (): void => {};
    let timer: ReturnType<typeof setTimeout> | undefined;
    const name = `${PACKAGED_LESSON ? thisSite().database : thisSite().address} ${id}`;
    const deadline = performance.now() + PATIENCE;
    // Only the browser's own refusal counts: a stalled machine outlasts any timer. And no request is left in the queue,
    // where it would take the save from the other tab as that one reloads.
    const ask = (): void => {
      const isLast = performance.now() >= deadline;
      navigator.locks
        ?.request(name, takeOvers ? { steal: true } : { ifAvailable: true }, async (lock) => {
          if (!wanted) return;
          if (!lock) return isLast ? setTenure('elsewhere') : void (timer = setTimeout(ask, BETWEEN_TRIES));
          granted = true;
          setTenure('mine');
          await new Promise<void>((resolve) => (release = resolve));
        })
        .catch((error: unknown) => {
          const isRefused = error instanceof DOMException && error.name === 'SecurityError';
          if (wanted) setTenure(granted ? 'lost' : isRefused ? 'mine' : 'elsewhere');
        });
    };
    ask();
    return () => {
      wanted = false;
      clearTimeout(timer);
      release();
    };
  }, [id, takeOvers]);
  return [tenure, () => setTakeOvers((count) => count + 1)];
}
