/** One tab at a time plays a save. This lock is for telling the player; the store has its own guard against two. */
import { useEffect, useState } from 'react';
import { PACKAGED_LESSON, thisSite } from '../session/site.ts';

/** After a reload, the page before this one may hold the lock for a moment. */
const PATIENCE = 1500;

export type Tenure = 'asking' | 'mine' | 'elsewhere' | 'lost';

/** Returns who has the save, and the function that takes it over. */
export function useTabLock(id: string): [Tenure, () => void] {
  // Locks are missing on plain HTTP.
  const [tenure, setTenure] = useState<Tenure>(navigator.locks ? 'asking' : 'mine');
  const [takeOvers, setTakeOvers] = useState(0);
  useEffect(() => {
    let [wanted, granted] = [true, false];
    let release = (): void => {};
    const options = takeOvers ? { steal: true } : { signal: AbortSignal.timeout(PATIENCE) };
    navigator.locks
      ?.request(`${PACKAGED_LESSON ? thisSite().database : thisSite().address} ${id}`, options, async () => {
        if (!wanted) return;
        granted = true;
        setTenure('mine');
        await new Promise<void>((resolve) => (release = resolve));
      })
      .catch((error: unknown) => {
        const isRefused = error instanceof DOMException && error.name === 'SecurityError';
        if (wanted) setTenure(granted ? 'lost' : isRefused ? 'mine' : 'elsewhere');
      });
    return () => {
      wanted = false;
      release();
    };
  }, [id, takeOvers]);
  return [tenure, () => setTakeOvers((count) => count + 1)];
}
