/** Builds the sites, and serves them as a plain static host would: on sub-paths, with no special headers. */
import { createServer } from 'node:http';
import sirv from 'sirv';
import { build } from 'vite';
import { PORT, SITES } from './settings.ts';

for (const { pack, folder } of Object.values(SITES)) {
  process.env.SHELLKEEP_PACK = pack;
  await build({ logLevel: 'warn', build: { outDir: folder } });
}

const sites = Object.values(SITES).map(({ path, folder }) => ({ path, serve: sirv(folder, { dev: true }) }));
createServer((request, response) => {
  const site = sites.find(({ path }) => request.url!.startsWith(path));
  if (!site) return void response.writeHead(404).end();
  request.url = request.url!.slice(site.path.length - 1);
  site.serve(request, response);
}).listen(PORT, '127.0.0.1');
