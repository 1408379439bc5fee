/**
 * In the service worker: the files of the site, kept by name and hash, so that versions share what has not changed.
 * Nothing goes in or comes out unless it is sound; what is missing or wrong is fetched again.
 */
import { whenNetworkIsFree } from '../base/network-turn.ts';
import { fetchPatiently } from '../base/patient-fetch.ts';
import { cacheName, SERVED_LIST } from './messages.ts';
import { HASHED, isSound, type SiteFile, type SiteList } from './site-list.ts';

declare const self: ServiceWorkerGlobalScope;

const { scope } = self.registration;
const CACHE = cacheName(scope);
/** They describe the bytes as they travelled, and not as they are kept. */
const TRAVEL_HEADERS = ['Content-Encoding', 'Content-Length', 'Vary'];

const keyOf = ({ path, hashes }: SiteFile): string => `${scope}${path}?${hashes[0]}`;
const look = (key: string): Promise<Response | undefined> =>
  caches.match(key, { cacheName: CACHE }).catch(() => undefined);

async function checked(file: SiteFile, body: Response['body'], original: Response): Promise<Response | undefined> {
  const bytes = new Uint8Array(await new Response(body).arrayBuffer());
  const headers = new Headers(original.headers);
  for (const name of TRAVEL_HEADERS) headers.delete(name);
  return (await isSound(file, bytes)) ? new Response(bytes, { headers }) : undefined;
}

export async function keptCopy(file: SiteFile): Promise<Response | undefined> {
  const kept = await look(keyOf(file));
  return kept && checked(file, kept.body, kept).catch(() => undefined);
}

export function fetchSound(file: SiteFile, signal?: AbortSignal): Promise<Response> {
  const cache = HASHED.test(file.path) ? 'default' : 'reload';
  return fetchPatiently(scope + file.path, (body, response) => checked(file, body as Response['body'], response), {
    cache,
    signal,
  });
}

export async function keepIfSound(file: SiteFile, response: Response): Promise<void> {
  const sound = response.ok && (await checked(file, response.body, response));
  if (sound) await (await caches.open(CACHE)).put(keyOf(file), sound);
}

/** One at a time, and only while the game leaves the network alone. It stops at the first that cannot be had. */
export async function keepAll(files: SiteList): Promise<void> {
  for (const file of files) {
    if (await keptCopy(file)) continue;
    const response = await whenNetworkIsFree((signal) => fetchSound(file, signal));
    await (await caches.open(CACHE)).put(keyOf(file), response);
  }
}

/** Reads every file, so that one which has gone wrong is found before it is needed. */
export async function isWhole(files: SiteList): Promise<boolean> {
  for (const file of files) if (!(await keptCopy(file))) return false;
  return true;
}

export async function keptKeys(): Promise<string[]> {
  return (await (await caches.open(CACHE)).keys()).map(({ url }) => url);
}

/** Sooner than `isWhole`: it only looks at the names. */
export async function isPresent(files: SiteList): Promise<boolean> {
  const keys = new Set(await keptKeys());
  return files.every((file) => keys.has(keyOf(file)));
}

export async function forgetAllBut(files: SiteList): Promise<void> {
  const cache = await caches.open(CACHE);
  const wanted = new Set([scope + SERVED_LIST, ...files.map(keyOf)]);
  for (const key of await keptKeys()) if (!wanted.has(key)) await cache.delete(key);
}

/** The version that pages get, whichever service worker answers them. */
export async function servedList(): Promise<SiteList | undefined> {
  const list: unknown = await (await look(scope + SERVED_LIST))?.json().catch(() => undefined);
  return Array.isArray(list) && list.length && list.every((file) => file?.hashes) ? list : undefined;
}

export async function serveList(list: SiteList): Promise<void> {
  await (await caches.open(CACHE)).put(scope + SERVED_LIST, new Response(JSON.stringify(list)));
}
