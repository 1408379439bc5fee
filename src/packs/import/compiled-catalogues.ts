/** GameShell's archives carry their translations compiled, beside `missions`. This puts them back as `.po` files. */
import { decode } from '../../base/text.ts';
import { say } from '../../base/words.ts';
import { addToPack, locate, type Pack, PackError, packFile, walk } from '../pack.ts';

const CATALOGUE_PATH = /^([^/]+)\/LC_MESSAGES\/([^/]+)\.mo$/;
const MAGIC = 0x950412de;
const Header = { MAGIC: 0, COUNT: 8, ORIGINALS: 12, TRANSLATIONS: 16 };
/** A string's length, then its offset. */
const DESCRIPTOR_BYTES = 8;

function toPo(mo: Uint8Array): string {
  const view = new DataView(mo.buffer, mo.byteOffset, mo.length);
  const littleEndian = view.getUint32(Header.MAGIC, true) === MAGIC;
  const word = (at: number): number => view.getUint32(at, littleEndian);
  let unread = mo.length;
  const quoted = (table: number, index: number): string => {
    const descriptor = word(table) + index * DESCRIPTOR_BYTES;
    const [length, offset] = [word(descriptor), word(descriptor + 4)];
    if ((unread -= length + DESCRIPTOR_BYTES) < 0) throw new RangeError();
    return JSON.stringify(decode(mo.subarray(offset, offset + length)));
  };
  let po = '';
  for (let i = 0; i < word(Header.COUNT); i++)
    po += `msgid ${quoted(Header.ORIGINALS, i)}\nmsgstr ${quoted(Header.TRANSLATIONS, i)}\n\n`;
  return po;
}

export function restoreCatalogues(pack: Pack, locale: Pack): void {
  for (const [path, node] of walk(locale)) {
    const [, language, domain = ''] = CATALOGUE_PATH.exec(path) ?? [];
    const mission = domain.replaceAll(',', '/');
    const target = `${mission}/i18n/${language}.po`;
    if (!language || node.type !== 'file' || locate(pack, mission)?.node.type !== 'directory' || locate(pack, target))
      continue;
    try {
      addToPack(pack, target, packFile(toPo(node.content)));
    } catch {
      throw new PackError(say('{path}: not a compiled catalogue of messages', { path: `locale/${path}` }));
    }
  }
}
