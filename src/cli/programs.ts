/** The built programs, read from the disk. */
import { existsSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { Catalogue, ProgramSource } from '../system/catalogue.ts';

const FOLDER = new URL('../../.generated/programs/', import.meta.url);

/** Machines that are given the same bytes share one compilation of them. */
const assets = new Map<string, Promise<Uint8Array<ArrayBuffer>>>();

export function loadPrograms(): ProgramSource {
  const cataloguePath = new URL('catalogue.json', FOLDER);
  if (!existsSync(cataloguePath)) throw new Error('The programs have not been built. Run: npm run programs');
  return {
    catalogue: JSON.parse(readFileSync(cataloguePath, 'utf8')) as Catalogue,
    load({ name }) {
      // A plain array: the `slice` of Node's buffers does not copy.
      const bytes = assets.get(name) ?? readFile(new URL(name, FOLDER)).then((buffer) => new Uint8Array(buffer));
      assets.set(name, bytes);
      return bytes;
    },
  };
}
