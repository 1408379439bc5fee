/** In the worker: fetches what every game needs at once, side by side, and says how far that has come. */
import { packFromBytes } from '../packs/pack-bytes.ts';
import type { Pack } from '../packs/pack.ts';
import type { Asset, ProgramSource } from '../system/catalogue.ts';
import { download } from './downloads.ts';
import type { Report, Site } from './protocol.ts';

const FIRST_PROGRAMS = ['/usr/bin/bash', '/usr/bin/ls', '/usr/bin/dash'];

export async function firstLoad(
  site: Site,
  report: (report: Report) => void,
): Promise<{ programs: ProgramSource; pack: Pack }> {
  const first = site.catalogue.packages
    .flatMap(({ files }) => files)
    .flatMap((file) =>
      file.kind === 'program' && FIRST_PROGRAMS.some((path) => file.paths.includes(path)) ? [file.asset] : [],
    );
  const total = [site.pack, ...first].reduce((sum, { size }) => sum + size, 0);
  let done = 0;
  const fetchCounted = (asset: Asset): Promise<Uint8Array<ArrayBuffer>> =>
    download(site.address, asset, (count) => report({ type: 'downloading', done: (done += count), total }));

  const [pack, ...programs] = await Promise.all([fetchCounted(site.pack), ...first.map(fetchCounted)]);
  const fetched = new Map(first.map(({ name }, index) => [name, programs[index]]));
  return {
    pack: packFromBytes(pack),
    programs: {
      catalogue: site.catalogue,
      load: async (asset) => fetched.get(asset.name) ?? download(site.address, asset),
    },
  };
}
