/** Usage: npm run bench [-- [--pack PATH] PART...]. `--pack` adds another pack's start to ours. */
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { loadPack } from '../src/cli/load-pack.ts';
import { CAMPAIGN_FOLDER } from '../src/cli/read-pack.ts';
import { graph, observers } from './observers.ts';
import { playing } from './playing.ts';
import { programs } from './programs.ts';
import { scaling } from './scaling.ts';
import { engines, network, start } from './start.ts';

const { values, positionals } = parseArgs({ options: { pack: { type: 'string' } }, allowPositionals: true });
const campaign = await loadPack(CAMPAIGN_FOLDER);
const packs = new Map([['The campaign', campaign]]);
if (values.pack) packs.set(values.pack, await loadPack(values.pack));

const parts = {
  programs,
  observers,
  graph,
  start: () => start(packs),
  network: () => network(campaign),
  engines: () => engines(campaign),
  playing: () => playing(campaign),
  scaling,
};
const unknown = positionals.find((name) => !Object.hasOwn(parts, name));
if (unknown) throw new Error(`There is no part named ${unknown}. The parts are: ${Object.keys(parts).join(', ')}.`);

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}. Times are medians.\n`);
for (const [name, measure] of Object.entries(parts))
  if (!positionals.length || positionals.includes(name)) await measure();
