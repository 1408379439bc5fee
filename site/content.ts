/**
 * Puts the programs, the missions and the translations on the site, compressed and under names that change with their
 * content. The page learns the programs' names from the module `virtual:shellkeep-content`, and the pack's from a
 * `<meta>` element.
 */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { constants, gzip } from 'node:zlib';
import type { Plugin } from 'vite';
import { readPack } from '../src/cli/read-pack.ts';
import { packAssets, type SiteAsset } from '../src/cli/site/site-files.ts';
import { DOWNLOADS_FOLDER } from '../src/offline/site-list.ts';
import type { Asset, Catalogue } from '../src/system/catalogue.ts';
import { downloadPath } from '../src/worker/downloads.ts';
import { withPackMeta } from '../src/worker/site-pack.ts';
import { wordsAssets } from './languages.ts';

const MODULE = 'virtual:shellkeep-content';
const RESOLVED = `\0${MODULE}`;
const compress = promisify(gzip);

export interface ContentFolders {
  readonly programs: string;
  readonly missions: string;
}

/** By their path on the site. */
type Files = Map<string, () => Uint8Array>;

function addPrograms(files: Files, folder: string): Catalogue {
  const cataloguePath = join(folder, 'catalogue.json');
  if (!existsSync(cataloguePath)) throw new Error('The programs have not been built. Run: npm run programs');
  const catalogue = JSON.parse(readFileSync(cataloguePath, 'utf8')) as Catalogue;
  for (const file of catalogue.packages.flatMap((entry) => entry.files)) {
    if ('asset' in file) files.set(downloadPath(file.asset), () => readFileSync(join(folder, file.asset.name)));
  }
  return catalogue;
}

export function content(folders: ContentFolders): Plugin {
  /** While developing, this keeps older files too: an open page may still ask for them. */
  const files: Files = new Map();
  const add = ({ asset, bytes }: SiteAsset): Asset => {
    files.set(downloadPath(asset), () => bytes);
    return asset;
  };
  const addTexts = (): Asset[] => {
    wordsAssets().forEach(add);
    const { firsts, all } = packAssets(readPack(folders.missions));
    all.forEach(add);
    return firsts;
  };
  let built: Asset[] | undefined;
  return {
    name: 'shellkeep-content',
    resolveId: (id) => (id === MODULE ? RESOLVED : undefined),
    load: (id) =>
      id === RESOLVED ? `export default ${JSON.stringify(addPrograms(files, folders.programs))};` : undefined,
    buildStart() {
      if (this.environment.mode === 'build') built = addTexts();
    },
    transformIndexHtml: (html) => withPackMeta(html, built ?? addTexts()),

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
