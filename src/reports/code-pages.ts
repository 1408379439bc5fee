/** Editors and spreadsheets save in the computer's own code page, and do not say which it is. */
import { decode } from '../base/text.ts';
import { toPlainText } from '../packs/import/plain-text.ts';

/** The upper half of Excel's "CSV (MS-DOS)", which browsers have no decoder for. */
const CODE_PAGE_850 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0';

function isUnicode(bytes: Uint8Array): boolean {
  return bytes.includes(0) || !/[\udc80-\udcff]/u.test(decode(bytes));
}

function decodeAs(codePage: string, bytes: Uint8Array): string {
  if (codePage !== 'ibm850') return new TextDecoder(codePage).decode(bytes);
  return Array.from(bytes, (byte) => CODE_PAGE_850[byte - 0x80] ?? String.fromCharCode(byte)).join('');
}

/** What the text may be: Unicode alone, or else Windows-1252 and then each of the `others`. */
export function* readingsOf(
  bytes: Uint8Array,
  others: readonly string[],
): Generator<{ text: string; isGuess: boolean }> {
  const isGuess = !isUnicode(bytes);
  try {
    yield { text: decode(toPlainText('handed-in.txt', bytes)), isGuess };
  } catch {
    // It is partly UTF-8, or in a code page that looks so.
  }
  if (isGuess) for (const codePage of others) yield { text: decodeAs(codePage, bytes), isGuess };
}
