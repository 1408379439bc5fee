/** In the worker: fetches what every game needs at once, side by side, and boots a machine meanwhile. */
import { takeNetwork } from '../base/network-turn.ts';
import { speak } from '../base/words.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { packFromBytes } from '../packs/pack-bytes.ts';
import type { Pack } from '../packs/pack.ts';
import type { Asset } from '../system/catalogue.ts';
import { bootMachine } from '../system/machine.ts';
import { browserAddonHost } from './addons/host.ts';
import { download } from './downloads.ts';
import { failureOf, prepareProgram } from './failures.ts';
import type { Supplies } from './fetch-ahead.ts';
import { Fetcher } from './fetcher.ts';
import { DownloadProgress } from './progress.ts';
import type { Report, Site } from './protocol.ts';
import { packFor } from './site-pack.ts';
import { fetchWords } from './site-words.ts';

const FIRST_PROGRAMS = ['/usr/bin/bash', '/usr/bin/ls', '/usr/bin/dash'];
/** readline opens this just before the first prompt. */
const FIRST_FILE = '/etc/termcap';

/** A worker whose own script took longer is on a slow network. */
const SLOW_START_MILLISECONDS = 600;
/** There, the programs leave it to the page and the first goal for this long at most. */
const HEAD_START_MILLISECONDS = 1000;

export interface Loaded extends Supplies {
  readonly database: string;
  readonly kernel: Kernel;
  /** Settles once the first programs are compiled. */
  readonly programs: Promise<unknown>;
  /** Fetches the words and the missions in one language. */
  texts(languages: readonly string[]): Promise<Pack>;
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

export function firstLoad(site: Site, report: (report: Report) => void): Loaded {
  const { address, database, catalogue } = site;
  const progress = new DownloadProgress((downloads) => report({ type: 'downloading', downloads }));
  const fetcher = new Fetcher({
    fetch: async (asset, onProgress, signal) =>
      prepareProgram(asset, await download(address, asset, onProgress, signal)),
    take: takeNetwork,
  });
  const fetchAsset = (asset: Asset): Promise<Uint8Array<ArrayBuffer>> =>
    progress.follow(asset, (onProgress) => fetcher.now(asset, onProgress));
  /** The program that asked gets an I/O error, which does not say why. */
  const load = (asset: Asset): Promise<Uint8Array<ArrayBuffer>> =>
    fetchAsset(asset).catch((error: unknown) => {
      report({ type: 'missed', failure: failureOf(error) });
      throw error;
    });

  let begin = (): void => {};
  const programs = new Promise((resolve) => {
    begin = () => {
      begin = () => {};
      resolve(Promise.all(firstAssets(site).map(fetchAsset)));
    };
  });
  // A failure is reported by whoever waits for them.
  programs.catch(() => {});
  if (performance.now() < SLOW_START_MILLISECONDS) begin();
  else setTimeout(() => begin(), HEAD_START_MILLISECONDS);

  const kernel = bootMachine({ catalogue, load }, { addons: browserAddonHost });
  const texts = async (languages: readonly string[]): Promise<Pack> => {
    speak(languages);
    const missions = fetchAsset(packFor(site.packs, languages)).then((bytes) => packFromBytes(bytes, fetchAsset));
    const [pack] = await Promise.all([missions, fetchWords(site.languages, languages, fetchAsset)]);
    begin();
    return pack;
  };
  return { database, kernel, programs, texts, catalogue, fetchAhead: (assets) => fetcher.ahead(assets) };
}
