/** In the worker: fetches what every game needs at once, side by side, and boots a machine meanwhile. */
import { speak } from '../base/words.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { packFromBytes } from '../packs/pack-bytes.ts';
import type { Pack } from '../packs/pack.ts';
import type { Asset } from '../system/catalogue.ts';
import { bootMachine } from '../system/machine.ts';
import { browserAddonHost } from './addons/host.ts';
import { download } from './downloads.ts';
import { failureOf, prepareProgram } from './failures.ts';
import { DownloadProgress } from './progress.ts';
import type { Report, Site } from './protocol.ts';
import { packFor } from './site-pack.ts';
import { fetchWords } from './site-words.ts';

const FIRST_PROGRAMS = ['/usr/bin/bash', '/usr/bin/ls', '/usr/bin/dash'];
/** readline opens this just before the first prompt. */
const FIRST_FILE = '/etc/termcap';

export interface Loaded {
  readonly database: string;
  readonly kernel: Kernel;
  /** Fetches the words and the missions in one language, and waits for the first programs. */
  complete(languages: readonly string[]): Promise<Pack>;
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
  const fetchAsset = (asset: Asset): Promise<Uint8Array<ArrayBuffer>> =>
    progress.follow(asset, (onProgress) => download(address, asset, onProgress));
  const fetchFile = async (asset: Asset): Promise<Uint8Array<ArrayBuffer>> =>
    prepareProgram(asset, await fetchAsset(asset));
  /** The program that asked gets an I/O error, which does not say why. */
  const fetchLater = (asset: Asset): Promise<Uint8Array<ArrayBuffer>> =>
    fetchFile(asset).catch((error: unknown) => {
      report({ type: 'missed', failure: failureOf(error) });
      throw error;
    });

  const fetched = new Map(firstAssets(site).map((asset) => [asset.name, fetchFile(asset)]));
  const programs = Promise.all(fetched.values());
  // A failure is reported by `complete`.
  programs.catch(() => {});
  const kernel = bootMachine(
    { catalogue, load: (asset) => fetched.get(asset.name) ?? fetchLater(asset) },
    { addons: browserAddonHost },
  );
  const complete = async (languages: readonly string[]): Promise<Pack> => {
    speak(languages);
    const missions = fetchAsset(packFor(site.packs, languages)).then((bytes) => packFromBytes(bytes, fetchAsset));
    const [pack] = await Promise.all([missions, fetchWords(site.languages, languages, fetchAsset), programs]);
    return pack;
  };
  return { database, kernel, complete };
}
