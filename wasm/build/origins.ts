/** The places that may have a recipe's archives. Debian moves a version from one to another as it ages. */
import { mkdir, mkdtemp, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { Apt } from './apt.ts';
import { download } from './download.ts';
import type { Archive } from './recipe.ts';
import { isBinaryPackage, type Origin, type OriginFinder } from './sources.ts';

/** Current releases, then those past their support. Security updates have pools of their own. */
const POOLS = [
  'https://deb.debian.org/debian/pool/main',
  'https://security.debian.org/debian-security/pool/updates/main',
  'https://archive.debian.org/debian/pool/main',
  'https://archive.debian.org/debian-security/pool/updates/main',
];
const LAUNCHPAD = 'https://launchpad.net/debian/+archive/primary/+sourcefiles';
const SNAPSHOT = 'https://snapshot.debian.org';

/** The files of a source package, by their SHA-1. One content may have had several names. */
interface SnapshotListing {
  readonly fileinfo?: Readonly<Record<string, readonly { readonly name: string }[]>>;
}

/** The machine's apt sources, then the web. */
export function usualOrigins(cacheFolder: string): OriginFinder {
  const apt = Apt.isPresent() ? new Apt(join(cacheFolder, 'apt')) : undefined;
  return (recipe, archive) => [
    ...(apt ? [aptOrigin(apt, recipe.debianSource, archive, cacheFolder)] : []),
    ...publicOrigins(recipe.debianSource, archive),
  ];
}

/** The snapshot archive keeps every version, and comes last because it limits how much a client may ask. */
export function publicOrigins(debianSource: string, { file, url }: Archive): Origin[] {
  const [name = ''] = debianSource.split('=');
  const shelf = name.slice(0, name.startsWith('lib') ? 'lib'.length + 1 : 1);
  const urls = [
    ...(url ? [url] : []),
    ...POOLS.map((pool) => `${pool}/${shelf}/${name}/${encodeURIComponent(file)}`),
    // Launchpad's own links have the epoch's colon and any plus as they are.
    `${LAUNCHPAD}/${debianSource.replace('=', '/')}/${file}`,
  ];
  return [...urls.map(webOrigin), snapshotOrigin(SNAPSHOT, debianSource, file)];
}

export function webOrigin(url: string): Origin {
  return { name: url, read: () => download(url) };
}

/** Its pools are filed by date, which a recipe does not know. Its API finds a file by the package's version. */
export function snapshotOrigin(site: string, debianSource: string, file: string): Origin {
  const [source, version] = debianSource.split('=').map(encodeURIComponent);
  const files = isBinaryPackage(file) ? `binfiles/${file.split('_')[0]}/${version}` : 'srcfiles';
  const listing = `${site}/mr/package/${source}/${version}/${files}?fileinfo=1`;
  return {
    name: listing,
    async read() {
      const { fileinfo = {} } = JSON.parse((await download(listing)).toString()) as SnapshotListing;
      const [hash] = Object.entries(fileinfo).find(([, copies]) => copies.some(({ name }) => name === file)) ?? [];
      if (!hash) throw new Error(`${file} is not listed`);
      return download(`${site}/file/${encodeURIComponent(hash)}`);
    },
  };
}

function aptOrigin(apt: Apt, debianSource: string, { file }: Archive, cacheFolder: string): Origin {
  return {
    name: `apt (${debianSource})`,
    async read() {
      await mkdir(cacheFolder, { recursive: true });
      const folder = await mkdtemp(join(cacheFolder, 'download-'));
      try {
        await apt.download(debianSource, file, join(folder, file));
        return await readFile(join(folder, file));
      } finally {
        await rm(folder, { recursive: true, force: true });
      }
    },
  };
}
