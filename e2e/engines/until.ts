import { expect } from '@playwright/test';

/** Only catches hangs. */
export const POLLING = { intervals: [20, 50, 100], timeout: 120_000 };

/** A page that reloads itself has nothing to show for a moment. */
function unlessNavigating(error: Error) {
  if (!/navigat|context was destroyed|no such frame|unload|discarded|destroyed before/i.test(error.message))
    throw error;
}

/** Waits for `look` to find something, and gives it. */
export async function until<Found>(what: string, look: () => Promise<Found | false | null | undefined>) {
  let found;
  await expect
    .poll(async () => (found = await look().catch(unlessNavigating)), { ...POLLING, message: `waiting for ${what}` })
    .toBeTruthy();
  return found as Found;
}
