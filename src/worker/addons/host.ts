/** Add-on programs in a browser. Their threads share memory, which only a cross-origin isolated page may do. */
import { say } from '../../base/words.ts';
import type { AddonHost, DownloadStore } from '../../system/addons/host.ts';
import type { Report } from '../../system/addons/protocol.ts';
import { asThread } from './as-thread.ts';
import { lackingForAddons } from './needs.ts';

const CACHE = 'shellkeep-packages-1';

/** A cache's keys are addresses. These are never fetched. */
const addressOf = (key: string): string => new URL(`/${key}`, location.href).href;

const downloads: DownloadStore = {
  async get(key) {
    const response = await caches.match(addressOf(key), { cacheName: CACHE });
    return response && new Uint8Array(await response.arrayBuffer());
  },
  async put(key, bytes) {
    await (await caches.open(CACHE)).put(addressOf(key), new Response(bytes as Uint8Array<ArrayBuffer>));
  },
};

export const browserAddonHost: AddonHost = {
  get unavailable() {
    const lacking = lackingForAddons().join(', ');
    if (lacking) return say('add-on programs need what this browser lacks: {lacking}', { lacking });
    return crossOriginIsolated
      ? undefined
      : say('add-on programs only run in a tab of their own, in a game whose missions bring one');
  },
  startThread: (report) =>
    asThread(
      new Worker(new URL('./wasmer-thread.ts', import.meta.url), { type: 'module' }),
      (message) => report((message as { addon: Report }).addon),
      (message) => report({ type: 'failed', message }),
    ),
  fetch: (url, request) => fetch(url, request),
  downloads,
};
