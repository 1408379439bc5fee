/**
 * Keeps one whole version of the site for offline use. A new version is cached beside it, and waits: the files of two
 * versions are never served to one page.
 */
import { clientsClaim } from 'workbox-core';
import { PrecacheController, type PrecacheEntry } from 'workbox-precaching';
import { serveAddons, withIsolation } from './addons.ts';
import { TAKE_OVER, type TakeOverAnswer } from './messages.ts';

declare const self: ServiceWorkerGlobalScope;
/** Put before this script by `cli/site/site-files.ts`. */
declare const SITE_FILES: PrecacheEntry[];

const PAGE = 'index.html';
const { scope } = self.registration;
const site = new PrecacheController();
site.precache(SITE_FILES);
clientsClaim();
serveAddons();

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  const url = origin + pathname === scope ? scope + PAGE : origin + pathname;
  if (request.method !== 'GET' || !site.getCacheKeyForURL(url)) return;
  event.respondWith(
    site.matchPrecache(url).then(async (response) => withIsolation(request, response ?? (await fetch(request)))),
  );
});

async function takeOver(): Promise<TakeOverAnswer> {
  const tabs = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  if (tabs.filter(({ url }) => url.startsWith(scope)).length > 1) return 'other tabs';
  await self.skipWaiting();
  return 'done';
}

self.addEventListener('message', (event) => {
  if (event.data === TAKE_OVER) event.waitUntil(takeOver().then((answer) => event.ports[0]?.postMessage(answer)));
});
