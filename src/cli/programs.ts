/** The built programs, read from the disk. */
import { existsSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Asset, Catalogue, ProgramSource } from '../system/catalogue.ts';
import { IS_PACKAGE, readContents, readFromSite, ROOT } from './installation.ts';

const FOLDER = join(ROOT, '.generated/programs');

/** Machines that are given the same bytes share one compilation of them. */
const assets = new Map<string, Promise<Uint8Array<ArrayBuffer>>>();

function readCatalogue(): Catalogue {
  if (IS_PACKAGE) return readContents().catalogue;
  const path = join(FOLDER, 'catalogue.json');
  if (!existsSync(path)) throw new Error('The programs have not been built. Run: npm run programs');
  return JSON.parse(readFileSync(path, 'utf8')) as Catalogue;
}

async function readAsset(asset: Asset): Promise<Uint8Array<ArrayBuffer>> {
  // A plain array: the `slice` of Node's buffers does not copy.
  return IS_PACKAGE ? readFromSite(asset) : new Uint8Array(await readFile(join(FOLDER, asset.name)));
}

export function loadPrograms(): ProgramSource {
  return {
    catalogue: readCatalogue(),
    load(asset) {
      const bytes = assets.get(asset.name) ?? readAsset(asset);
      assets.set(asset.name, bytes);
      return bytes;
    },
  };
}
