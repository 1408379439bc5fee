/** Reads a folder of missions from the disk. Symbolic links are kept as links, and never followed. */
import { readdirSync, readFileSync, readlinkSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { emptyPack, type Pack, PACK_LIMITS, PackError, packFile } from '../packs/pack.ts';
import { ROOT } from './installation.ts';

/** Shellkeep's own missions. In the package this is only their name: `readCampaign` knows where they are. */
export const CAMPAIGN_FOLDER = join(ROOT, 'missions');

const IGNORED = ['.git'];

export function readPack(folder: string): Pack {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new PackError(`${folder}: no such folder`);
  const used = { files: 0, bytes: 0, depth: 0 };

  function spend(what: keyof typeof used, amount: number): void {
    if ((used[what] += amount) <= PACK_LIMITS[what]) return;
    const unit = what === 'depth' ? 'levels of folders' : what;
    throw new PackError(`${folder}: too large for a pack of missions (over ${PACK_LIMITS[what]} ${unit})`);
  }

  function readDirectory(directory: string): Pack {
    spend('depth', 1);
    const pack = emptyPack();
    for (const entry of readdirSync(directory, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (IGNORED.includes(entry.name)) continue;
      spend('files', 1);
      const path = join(directory, entry.name);
      if (entry.isDirectory()) pack.entries.set(entry.name, readDirectory(path));
      if (entry.isSymbolicLink()) pack.entries.set(entry.name, { type: 'symlink', target: readlinkSync(path) });
      if (!entry.isFile()) continue;
      const { size, mode } = statSync(path);
      spend('bytes', size);
      pack.entries.set(entry.name, packFile(new Uint8Array(readFileSync(path)), mode));
    }
    spend('depth', -1);
    return pack;
  }

  return readDirectory(folder);
}
