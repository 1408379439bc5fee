/**
 * Puts the programs and the missions on the site, compressed and under names that change with their content. The page
 * learns those names from the module `virtual:shellkeep-content`.
 */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { constants, gzip } from 'node:zlib';
import type { Plugin } from 'vite';
import { readPack } from '../src/cli/read-pack.ts';
import { packToBytes } from '../src/packs/pack-bytes.ts';
import type { Asset, Catalogue } from '../src/system/catalogue.ts';
import { downloadPath, DOWNLOADS_FOLDER } from '../src/worker/downloads.ts';

const MODULE = 'virtual:shellkeep-content';
const RESOLVED = `\0${MODULE}`;
const HASH_DIGITS = 16;
const compress = promisify(gzip);

export interface ContentFolders {
  readonly programs: string;
  readonly missions: string;
}

interface Content {
  readonly catalogue: Catalogue;
  readonly pack: Asset;
  /** By their path on the site. */
  readonly files: Map<string, () => Uint8Array>;
}

function readContent({ programs, missions }: ContentFolders): Content {
  const cataloguePath = join(programs, 'catalogue.json');
  if (!existsSync(cataloguePath)) throw new Error('The programs have not been built. Run: npm run programs');
  const catalogue = JSON.parse(readFileSync(cataloguePath, 'utf8')) as Catalogue;
  const bytes = packToBytes(readPack(missions));
  const hash = createHash('sha256').update(bytes).digest('hex').slice(0, HASH_DIGITS);
  const pack = { name: `missions-${hash}.bin`, size: bytes.length };

  const files = new Map<string, () => Uint8Array>([[downloadPath(pack), () => bytes]]);
  for (const file of catalogue.packages.flatMap((entry) => entry.files)) {
    if ('asset' in file) files.set(downloadPath(file.asset), () => readFileSync(join(programs, file.asset.name)));
  }
  return { catalogue, pack, files };
}

export function content(folders: ContentFolders): Plugin {
  /** While developing, this keeps older files too: an open page may still ask for them. */
  const files: Content['files'] = new Map();
  return {
    name: 'shellkeep-content',
    resolveId: (id) => (id === MODULE ? RESOLVED : undefined),
    load(id) {
      if (id !== RESOLVED) return undefined;
      const { catalogue, pack, files: current } = readContent(folders);
      for (const [path, read] of current) files.set(path, read);
      return `export default ${JSON.stringify({ catalogue, pack })};`;
    },

    async generateBundle() {
      await Promise.all(
        [...files].map(async ([fileName, read]) => {
          const source = await compress(read(), { level: constants.Z_BEST_COMPRESSION });
          this.emitFile({ type: 'asset', fileName, source });
        }),
      );
    },

    configureServer({ middlewares, moduleGraph }) {
      middlewares.use((request, response, next) => {
        // Each load of the page gets the missions and programs as they are now; none interrupts a game.
        const module = request.headers.accept?.includes('text/html') && moduleGraph.getModuleById(RESOLVED);
        if (module) moduleGraph.invalidateModule(module);

        const url = request.url ?? '';
        const read = files.get(url.slice(url.lastIndexOf(`/${DOWNLOADS_FOLDER}`) + 1));
        if (!read) return next();
        compress(read(), { level: constants.Z_BEST_SPEED }).then((body) => response.end(body), next);
      });
    },
  };
}
