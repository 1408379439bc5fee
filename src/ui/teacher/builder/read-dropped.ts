/** From what a teacher has dropped to a pack, and to the archive that students will get. */
import { checkSizes, foundFile } from '../../../packs/import/found.ts';
import { importPack } from '../../../packs/import/import-pack.ts';
import { makeArchive, openArchive } from '../../../packs/import/open-archive.ts';
import { fitsInLink } from '../../../lessons/make-link.ts';
import type { Dropped } from '../../widgets/DropZone.tsx';
import type { OwnPack } from './store.ts';

const bytesOf = async ({ file }: Dropped): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());

export async function readDropped(all: readonly Dropped[]): Promise<OwnPack> {
  const dropped = all.filter(({ path }) => !path.includes('/.git/'));
  const [first] = dropped;
  const name = first?.path.split('/')[0] ?? '';
  checkSizes(
    name,
    dropped.map(({ file }) => file.size),
  );
  const original = first && dropped.length === 1 && first.path === name ? await bytesOf(first) : undefined;
  const pack = original
    ? await openArchive(name, original)
    : await importPack(name, await Promise.all(dropped.map(async (one) => foundFile(one.path, await bytesOf(one)))));
  const remade = await makeArchive(pack);
  if (fitsInLink(remade)) return { pack, name, archive: remade, sharing: 'link' };
  // A large archive may be hosted already, so its own bytes are the ones that the link names.
  return { pack, name: original ? name : `${name}.tar.gz`, archive: original ?? remade, sharing: 'file' };
}
