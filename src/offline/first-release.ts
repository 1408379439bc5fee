/** In the service worker: taking over from the first release, whose pages and caches may still be in a browser. */
import { cacheNames } from 'workbox-core';

declare const self: ServiceWorkerGlobalScope;

/** Such a page sends this, and reloads once it has the answer `done` and the worker that it asked is active. */
export const TAKE_OVER = 'take-over';
/** Past this, the player has gone back to playing, and an answer would reload the page under them. */
const TAKE_OVER_PATIENCE = 3000;

const ON_DEMAND_CACHE = `shellkeep-on-demand-${self.registration.scope}`;

/** The worker of that release serves no list but its own, so this one must replace it. Returns whether it was quick. */
export function replaceOldWorker(): Promise<boolean> {
  const late = new Promise<boolean>((resolve) => setTimeout(resolve, TAKE_OVER_PATIENCE, false));
  return Promise.race([self.skipWaiting().then(() => true), late]);
}

export function hadAddons(): Promise<boolean> {
  return caches.has(ON_DEMAND_CACHE);
}

/** Not while one of its pages may be open: that still loads its files from there. */
export async function forgetOldCaches(): Promise<void> {
  for (const name of [cacheNames.precache, ON_DEMAND_CACHE]) await caches.delete(name);
}
