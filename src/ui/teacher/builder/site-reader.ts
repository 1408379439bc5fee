/** The files of the site that this page came from, to make a package of. */
import { fetchPatiently } from '../../../base/patient-fetch.ts';
import { decode } from '../../../base/text.ts';
import { say } from '../../../base/words.ts';
import { cacheName, SERVED_LIST, SERVICE_WORKER_FILE } from '../../../offline/messages.ts';
import { isSound, type SiteList } from '../../../offline/site-list.ts';
import type { SiteReader } from '../../../scorm/package.ts';
import { serviceWorkers } from '../../offline/offline.ts';

const addressOf = (path: string): string => new URL(path, location.href).href;

function fetchBytes(path: string, accepts: (bytes: Uint8Array<ArrayBuffer>) => Promise<boolean>): Promise<Uint8Array> {
  return fetchPatiently(addressOf(path), async (body) => {
    const bytes = new Uint8Array(await new Response(body).arrayBuffer());
    return (await accepts(bytes)) ? bytes : undefined;
  }).catch(({ message }: Error) => Promise.reject(new Error(`${path}: ${message}`)));
}

/** A service worker may be serving an older version than the host has, and it keeps the list of that one. */
async function listOfFiles(): Promise<SiteList> {
  const served =
    serviceWorkers()?.controller &&
    (await caches.match(addressOf(SERVED_LIST), { cacheName: cacheName(addressOf('.')) }));
  if (served) return (await served.json()) as SiteList;
  const script = decode(await fetchBytes(SERVICE_WORKER_FILE, async () => true));
  const [, list] = /^const SITE_FILES = (.*);\n/.exec(script) ?? [];
  if (!list) throw new Error(say('This site does not list its files. Use the command “shellkeep scorm”.'));
  return JSON.parse(list) as SiteList;
}

export async function readThisSite(): Promise<SiteReader> {
  const files = new Map((await listOfFiles()).map((file) => [file.path, file]));
  const read = (path: string): Promise<Uint8Array> => {
    const file = files.get(path);
    return fetchBytes(path, async (bytes) => file !== undefined && isSound(file, bytes));
  };
  return { paths: [...files.keys()], read };
}
