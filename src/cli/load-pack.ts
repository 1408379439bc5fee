/** What `--pack` names: a folder or an archive, put right as the teacher's page would put it. */
import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { checkSizes } from '../packs/import/found.ts';
import { tidyPack } from '../packs/import/import-pack.ts';
import { packFromBytes } from '../packs/pack-bytes.ts';
import { type Pack, walk } from '../packs/pack.ts';
import { CAMPAIGN_FILE, IS_PACKAGE } from './installation.ts';
import { CAMPAIGN_FOLDER, readPack } from './read-pack.ts';

/** Undefined for a folder. */
export function readArchive(path: string): Uint8Array | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) return undefined;
  checkSizes(path, [stats.size]);
  return new Uint8Array(readFileSync(path));
}

export function readCampaign(): Pack {
  return IS_PACKAGE
    ? packFromBytes(new Uint8Array(gunzipSync(readFileSync(CAMPAIGN_FILE))))
    : readPack(CAMPAIGN_FOLDER);
}

export async function loadPack(path: string): Promise<Pack> {
  if (path === CAMPAIGN_FOLDER) return readCampaign();
  const archive = readArchive(path);
  if (archive) return (await import('../packs/import/open-archive.ts')).openArchive(path, archive);
  return tidyPack(
    resolve(path),
    [...walk(readPack(path))].map(([name, node]) => ({ path: name, node })),
  );
}
