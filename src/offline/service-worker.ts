/**
 * Keeps a whole version of the site for offline use. A new version is cached beside it, and waits.
 *
 * Which version is served is written in the cache, and any service worker obeys that. So an update never waits for the
 * browser to replace the active worker, which Chromium can put off for five minutes while that one is busy.
 */
import { clientsClaim } from 'workbox-core';
import { forgetOldCaches, hadAddons, replaceOldWorker, TAKE_OVER } from './first-release.ts';
import { withIsolation } from './isolation.ts';
import type { Answers, CacheState } from './messages.ts';
import * as cache from './site-cache.ts';
import { DOWNLOADS_FOLDER, HASHED, ON_DEMAND, PAGE, type SiteList } from './site-list.ts';

declare const self: ServiceWorkerGlobalScope;
/** This worker's own version. Put before the script by `cli/site/site-files.ts`. */
declare const SITE_FILES: SiteList;

const { registration } = self;
const { scope } = registration;

const served = async (): Promise<SiteList> => (await cache.servedList()) ?? SITE_FILES;
const isOwn = (list: SiteList): boolean => JSON.stringify(list) === JSON.stringify(SITE_FILES);

/** The files of add-on programs count once a game has asked for them. */
async function needed(list: SiteList): Promise<SiteList> {
  const keys = await cache.keptKeys();
  const hasAddons = keys.some((key) => ON_DEMAND.test(key.slice(scope.length))) || (await hadAddons());
  return hasAddons ? list : list.filter(({ path }) => !ON_DEMAND.test(path));
}

async function isAlone(): Promise<boolean> {
  const tabs = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  return tabs.filter(({ url }) => url.startsWith(scope)).length <= 1;
}

async function hasUpdate(): Promise<boolean> {
  return !isOwn(await served()) && cache.isPresent(await needed(SITE_FILES));
}

/** `spared` are the files of a page that is still open. */
async function serveOwn(spared: SiteList): Promise<void> {
  await cache.serveList(SITE_FILES);
  if (!registration.installing) await cache.forgetAllBut([...SITE_FILES, ...spared]);
}

async function inspect(): Promise<CacheState> {
  const list = await cache.servedList();
  if (list && (await isAlone())) await forgetOldCaches();
  return { isWhole: list !== undefined && (await cache.isWhole(await needed(list))), hasUpdate: await hasUpdate() };
}

const REQUESTS: { readonly [Name in keyof Answers]: () => Promise<Answers[Name]> } = {
  inspect,
  async mend() {
    const list = await served();
    try {
      await cache.keepAll(await needed(SITE_FILES));
      if (!(await cache.servedList())) await cache.serveList(list);
      if (!isOwn(list)) await cache.keepAll(await needed(list));
    } catch {
      // The answer says what is still missing.
    }
    return inspect();
  },
  async switch() {
    if (!(await hasUpdate())) return 'nothing new';
    if (!(await isAlone())) return 'other tabs';
    await serveOwn(await served());
    return 'done';
  },
  async 'keep-on-demand'() {
    await cache.keepAll((await served()).filter(({ path }) => ON_DEMAND.test(path))).catch(() => {});
    return undefined;
  },
};

async function answer(event: FetchEvent, path: string): Promise<Response> {
  const { request } = event;
  const file = (await served()).find((listed) => listed.path === path);
  if (!file) return (await caches.match(scope + path).catch(() => undefined)) ?? fetch(request);
  const kept = await cache.keptCopy(file);
  if (kept) return kept;
  // A download is checked by the game as it streams in. A page may be a newer one, or the network's own login page.
  const isPassedOn = path.startsWith(DOWNLOADS_FOLDER) || !HASHED.test(path);
  const response = await (isPassedOn ? fetch(request) : cache.fetchSound(file));
  event.waitUntil(cache.keepIfSound(file, response.clone()).catch(() => {}));
  return response;
}

clientsClaim();
self.addEventListener('install', (event) => event.waitUntil(needed(SITE_FILES).then(cache.keepAll)));
self.addEventListener('activate', (event) => event.waitUntil(serveOwn([])));

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  if (request.method !== 'GET' || !(origin + pathname).startsWith(scope)) return;
  const path = (origin + pathname).slice(scope.length) || PAGE;
  if (!HASHED.test(path) && !SITE_FILES.some((file) => file.path === path)) return;
  event.respondWith(answer(event, path).then((response) => withIsolation(request, response)));
});

self.addEventListener('message', (event) => {
  const reply = (message: unknown): void => event.ports[0]?.postMessage(message);
  const takeOver = async (): Promise<void> => {
    if (!(await isAlone())) reply('other tabs');
    else if (await replaceOldWorker()) reply('done');
  };
  event.waitUntil(event.data === TAKE_OVER ? takeOver() : REQUESTS[event.data as keyof Answers]().then(reply));
});
