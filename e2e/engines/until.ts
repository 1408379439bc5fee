import { expect } from '@playwright/test';

/** Only catches hangs. */
export const POLLING = { intervals: [20, 50, 100], timeout: 120_000 };

/** Waits for `look` to find something, and gives it. */
export async function until<Found>(what: string, look: () => Promise<Found | false | null | undefined>) {
  let found;
  await expect.poll(async () => (found = await look()), { ...POLLING, message: `waiting for ${what}` }).toBeTruthy();
  return found as Found;
}
