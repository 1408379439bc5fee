/**
 * In the service worker: what games with add-on programs need. Static hosts do not send the headers that isolate a
 * page, so they are added here; and the SDK is kept only once a game has asked for it.
 */
import { ISOLATED, KEEP_ON_DEMAND } from './messages.ts';

declare const self: ServiceWorkerGlobalScope;
/** Put before the script with `SITE_FILES`. Their names change with their content. */
declare const ON_DEMAND_FILES: string[];

const { scope } = self.registration;
const CACHE = `shellkeep-on-demand-${scope}`;
const addresses = ON_DEMAND_FILES.map((path) => scope + path);

/** The page is isolated when its address asks. A worker of such a page must agree to it; in any other, that is harmless. */
export function withIsolation(request: Request, response: Response): Response {
  const asks = request.mode === 'navigate' && new URL(request.url).searchParams.has(ISOLATED);
  if (!response.ok || (!asks && request.destination !== 'worker')) return response;
  const headers = new Headers(response.headers);
  headers.set('Cross-Origin-Opener-Policy', 'same-origin');
  headers.set('Cross-Origin-Embedder-Policy', 'require-corp');
  return new Response(response.body, { headers });
}

async function keep(): Promise<void> {
  const cache = await caches.open(CACHE);
  for (const address of addresses) if (!(await cache.match(address))) await cache.add(address);
}

async function forgetOlder(): Promise<void> {
  const cache = await caches.open(CACHE);
  for (const request of await cache.keys()) if (!addresses.includes(request.url)) await cache.delete(request);
}

export function serveAddons(): void {
  const ifKept = async (work: () => Promise<void>): Promise<void> => ((await caches.has(CACHE)) ? work() : undefined);
  self.addEventListener('install', (event) => event.waitUntil(ifKept(keep)));
  self.addEventListener('activate', (event) => event.waitUntil(ifKept(forgetOlder)));
  self.addEventListener('message', (event) => {
    if (event.data === KEEP_ON_DEMAND) event.waitUntil(keep());
  });
  self.addEventListener('fetch', (event) => {
    const { request } = event;
    if (!addresses.includes(request.url)) return;
    const kept = caches.match(request.url, { cacheName: CACHE, ignoreVary: true });
    event.respondWith(kept.then(async (response) => withIsolation(request, response ?? (await fetch(request)))));
  });
}
