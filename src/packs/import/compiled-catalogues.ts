/** GameShell's archives carry their translations compiled, beside `missions`. This puts them back as `.po` files. */
import { decode } from '../../base/text.ts';
import { say } from '../../base/words.ts';
import { addToPack, locate, type Pack, PackError, packFile, walk } from '../pack.ts';
import { decodeAs } from './code-pages.ts';
import { declaredCharset } from './plain-text.ts';

const CATALOGUE_PATH = /^([^/]+)\/LC_MESSAGES\/([^/]+)\.mo$/;
const MAGIC = 0x950412de;
const Header = { MAGIC: 0, COUNT: 8, ORIGINALS: 12, TRANSLATIONS: 16 };
/** A string's length, then its offset. */
const DESCRIPTOR_BYTES = 8;

/** Control characters go in octal, or the catalogue would not pass for text. */
function quote(text: string): string {
  const escape = (character: string): string =>
    character === '\n'
      ? '\\n'
      : character < ' '
        ? `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`
        : `\\${character}`;
  // eslint-disable-next-line no-control-regex
  return `"${text.replace(/[\0-\x1f"\\]/g, escape)}"`;
}

/** A context ends with EOT, and NUL separates plural forms. */
function toEntry(original: string, translation: string): string {
  const [ids = '', context] = original.split('\x04').reverse();
  const [id = '', plural] = ids.split('\0');
  const forms = translation.split('\0').map((form, index) => `msgstr${plural ? `[${index}]` : ''} ${quote(form)}`);
  const lines = [
    context && `msgctxt ${quote(context)}`,
    `msgid ${quote(id)}`,
    plural && `msgid_plural ${quote(plural)}`,
  ];
  return `${[...lines, ...forms].filter(Boolean).join('\n')}\n\n`;
}

function toPo(mo: Uint8Array): string {
  const view = new DataView(mo.buffer, mo.byteOffset, mo.length);
  const littleEndian = view.getUint32(Header.MAGIC, true) === MAGIC;
  const word = (at: number): number => view.getUint32(at, littleEndian);
  let unread = mo.length;
  const bytesAt = (table: number, index: number): Uint8Array => {
    const descriptor = word(table) + index * DESCRIPTOR_BYTES;
    const [length, offset] = [word(descriptor), word(descriptor + 4)];
    if ((unread -= length + DESCRIPTOR_BYTES) < 0) throw new RangeError();
    return mo.subarray(offset, offset + length);
  };
  let po = '';
  // The header's translation comes first, and names the charset.
  let charset = 'utf-8';
  for (let i = 0; i < word(Header.COUNT); i++) {
    const pair = [bytesAt(Header.ORIGINALS, i), bytesAt(Header.TRANSLATIONS, i)];
    const [original = '', translation = ''] = pair.map((bytes) => decodeAs(charset, bytes) ?? decode(bytes));
    if (!original) charset = declaredCharset(translation) ?? charset;
    po += toEntry(original, translation);
  }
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
