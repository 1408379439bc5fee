/** Serves a site from memory, compressed. It can tell open pages that the site has changed. */
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { gzipSync } from 'node:zlib';
import { lookup } from 'mrmime';
import { encode } from '../../base/text.ts';
import { SERVICE_WORKER_FILE } from '../../offline/messages.ts';
import { HASHED, PAGE } from '../../offline/site-list.ts';
import { editPage, type SiteFiles } from './site-files.ts';

const COMPRESSIBLE = /\.(html|js|css|svg|json|wasm\.bin)$/;
const [CHANGES, RELOADER] = ['changes', 'reload.js'];
/** The game's guard against closing the tab is for players: here it would ask at every edit. */
const RELOADER_SCRIPT = `new EventSource('${CHANGES}').onmessage = () => {
  addEventListener('beforeunload', (event) => event.stopImmediatePropagation(), true);
  location.reload();
};
`;

/** Without a service worker, which would go on showing the old missions. */
export function withReloading(site: SiteFiles): SiteFiles {
  site.delete(SERVICE_WORKER_FILE);
  editPage(site, (html) => html.replace('</head>', `<script src="${RELOADER}"></script></head>`));
  return site.set(RELOADER, encode(RELOADER_SCRIPT));
}

export class SiteServer {
  readonly http: Server = createServer((request, response) => this.answer(request, response));
  private readonly watchers = new Set<ServerResponse>();
  private readonly compressed = new WeakMap<Uint8Array, Uint8Array>();

  constructor(private site: SiteFiles) {}

  replace(site: SiteFiles): void {
    this.site = site;
    for (const watcher of this.watchers) watcher.write('data: changed\n\n');
  }

  private answer(request: IncomingMessage, response: ServerResponse): void {
    const path = (request.url ?? '').replace(/^\/|\?.*/g, '') || PAGE;
    const bytes = this.site.get(path);
    if (path === CHANGES) {
      response.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders();
      this.watchers.add(response.on('close', () => this.watchers.delete(response)));
    } else if (!bytes) {
      response.writeHead(404).end('Not found\n');
    } else {
      const compresses = COMPRESSIBLE.test(path) && /\bgzip\b/.test(String(request.headers['accept-encoding']));
      if (compresses && !this.compressed.has(bytes)) this.compressed.set(bytes, gzipSync(bytes));
      response.writeHead(200, {
        'Content-Type': lookup(path) ?? 'application/octet-stream',
        'Cache-Control': HASHED.test(path) ? 'public, max-age=31536000, immutable' : 'no-cache',
        Vary: 'Accept-Encoding',
        ...(compresses && { 'Content-Encoding': 'gzip' }),
      });
      response.end(compresses ? this.compressed.get(bytes) : bytes);
    }
  }
}
