/** In the worker: fetches what every game needs at once, side by side, and boots a machine meanwhile. */
import type { Kernel } from '../kernel/kernel.ts';
import { compileAhead } from '../kernel/wasm/image.ts';
import { packFromBytes } from '../packs/pack-bytes.ts';
import type { Pack } from '../packs/pack.ts';
import type { Asset } from '../system/catalogue.ts';
import { bootMachine } from '../system/machine.ts';
import { browserAddonHost } from './addons/host.ts';
import { download } from './downloads.ts';
import type { Report, Site } from './protocol.ts';

const FIRST_PROGRAMS = ['/usr/bin/bash', '/usr/bin/ls', '/usr/bin/dash'];
/** readline opens this just before the first prompt. */
const FIRST_FILE = '/etc/termcap';
/** Each report has the page drawn again, on a processor that has better things to do. */
const MILLISECONDS_BETWEEN_REPORTS = 100;

export interface Loaded {
  readonly address: string;
  readonly kernel: Kernel;
  readonly pack: Pack;
}

function firstAssets({ catalogue }: Site): Asset[] {
  return catalogue.packages
    .flatMap(({ files }) => files)
    .flatMap((file) =>
      (file.kind === 'program' && FIRST_PROGRAMS.some((path) => file.paths.includes(path))) ||
      (file.kind === 'bundle' && file.files.some(([path]) => path === FIRST_FILE))
        ? file.asset
        : [],
    );
}

/** Returns the function that is told of each piece that arrives. */
function progressOf(assets: Asset[], report: (report: Report) => void): (count: number) => void {
  const total = assets.reduce((sum, { size }) => sum + size, 0);
  let done = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const tell = (): void => {
    clearTimeout(timer);
    timer = undefined;
    report({ type: 'downloading', done, total });
  };
  return (count) => {
    done += count;
    if (done === total) tell();
    else timer ??= setTimeout(tell, MILLISECONDS_BETWEEN_REPORTS);
  };
}

export async function firstLoad(site: Site, report: (report: Report) => void): Promise<Loaded> {
  const { address, catalogue } = site;
  const first = firstAssets(site);
  const onBytes = progressOf([site.pack, ...first], report);
  const fetched = new Map(first.map((asset) => [asset.name, download(address, asset, onBytes).then(compileAhead)]));
  const arrivals = Promise.all([download(address, site.pack, onBytes).then(packFromBytes), ...fetched.values()]);
  const kernel = bootMachine(
    { catalogue, load: (asset) => fetched.get(asset.name) ?? download(address, asset).then(compileAhead) },
    { addons: browserAddonHost },
  );
  const [pack] = await arrivals;
  return { address, kernel, pack };
}
