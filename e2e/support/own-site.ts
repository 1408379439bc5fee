/** A site that one test has to itself: it can be given another pack, updated, and stopped. */
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { createServer, type Server, type ServerResponse } from 'node:http';
import { SiteServer } from '../../src/cli/site/server.ts';
import { readSite, type SiteFiles, withPack } from '../../src/cli/site/site-files.ts';
import type { Pack } from '../../src/packs/pack.ts';
import { SITES } from './settings.ts';

export { packOf } from '../../tests/support/packs.ts';

/** Mission `step/N` wants a file named `made-N` in the home. */
export function stepFiles(count: number, goal = 'Make a file.') {
  const numbers = Array.from({ length: count }, (_, index) => index + 1);
  const missions = numbers.flatMap((number) => [
    [`step/${number}/check.sh`, `test -f "$GSH_HOME/made-${number}"\n`],
    [`step/${number}/auto.sh`, `touch "$GSH_HOME/made-${number}"\ngsh check\n`],
    [`step/${number}/goal.txt`, `${goal}\n`],
    [`step/${number}/mission.json`, JSON.stringify({ title: `Step ${number}` })],
  ]);
  return Object.fromEntries([
    ['default.idx', numbers.map((number) => `step/${number}\n`).join('')],
    ...missions,
  ]) as Record<string, string>;
}

export async function listen(http: Server) {
  await once(http.listen(0, '127.0.0.1'), 'listening');
  http.unref();
  const stop = () => {
    http.close();
    http.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${(http.address() as AddressInfo).port}/`, stop };
}

/** Stands between the browser and the site. It returns true if it has taken the request over. */
export type Meddler = (path: string, response: ServerResponse, bytes: Uint8Array | undefined) => unknown;

let sampler: SiteFiles | undefined;

export async function ownSite(pack: Pack, meddle?: Meddler) {
  const built = (sampler ??= readSite(SITES.sampler.folder));
  let files = withPack(built, pack);
  const server = new SiteServer(files);
  const front = createServer((request, response) => {
    const path = request.url!.replace(/^\/|\?.*/g, '') || 'index.html';
    if (!meddle?.(path, response, files.get(path))) server.http.emit('request', request, response);
  });
  return { ...(await listen(front)), publish: (next: Pack) => server.replace((files = withPack(built, next))) };
}

/** Has the game's worker run some code before its own. */
export function beforeTheWorker(code: string): Meddler {
  return (path, response, bytes) => {
    const script = path.endsWith('.js') ? Buffer.from(bytes ?? '').toString() : '';
    const isWorker = response.req.headers['sec-fetch-dest'] === 'worker';
    // The modules that a worker imports are asked for as workers too.
    const once = `if (!self.isMeddledWith) { self.isMeddledWith = true; ${code} }`;
    return isWorker && response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(`${once};${script}`);
  };
}
