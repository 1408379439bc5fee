/** A lesson's link, given as an argument. */
import { digest } from '../base/digest.ts';
import { LinkError, readFragment } from '../lessons/fragment.ts';
import type { Link } from '../lessons/settings.ts';
import { type Pack, PackError } from '../packs/pack.ts';
import { readArchive } from './load-pack.ts';

export function readLink(text: string): Link {
  try {
    const link = readFragment(text);
    if (!link) throw new LinkError('invalid');
    return link;
  } catch (error) {
    throw error instanceof LinkError ? new PackError(error.message) : error;
  }
}

/** The teacher's pack, if the link has one: from the link itself, or from the archive at `path`. Nothing is downloaded. */
export async function packOfLink(
  { settings: { pack }, archive }: Link,
  path: string | undefined,
): Promise<Pack | undefined> {
  if (!pack) return undefined;
  if (!archive && !path) throw new PackError(`this link does not hold its pack, ${pack.name}: name it with --pack`);
  const bytes = archive ?? readArchive(path ?? '');
  if (!bytes || digest(bytes) !== pack.sha256)
    throw new PackError(`${path}: this is not the archive that the link was made with, ${pack.name}`);
  return (await import('../packs/import/open-archive.ts')).openArchive(pack.name, bytes);
}
