/** A teacher's pack as one file. */
import { gzipSync } from 'fflate';
import { packTar } from 'modern-tar';
import { type Pack, walk } from '../pack.ts';
import { listArchive } from './archives.ts';
import { importPack } from './import-pack.ts';

export async function openArchive(name: string, bytes: Uint8Array): Promise<Pack> {
  return importPack(name, await listArchive(name, bytes));
}

/** A tar.gz without dates: the same pack always gives the same bytes. */
export async function makeArchive(pack: Pack): Promise<Uint8Array> {
  const entries = [...walk(pack)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, node]) => {
      const header = { name, type: node.type, mtime: new Date(0), size: 0 };
      if (node.type === 'file')
        return { header: { ...header, size: node.content.length, mode: node.mode }, body: node.content };
      return { header: node.type === 'symlink' ? { ...header, linkname: node.target } : header };
    });
  return gzipSync(await packTar(entries), { level: 9, mtime: 0 });
}
