/** Turns text, however an editor saved it, into UTF-8 with Unix line ends. Anything else is left as it is. */
import { encode } from '../../base/text.ts';
import { say } from '../../base/words.ts';
import { PackError } from '../pack.ts';
import { startsWith } from './found.ts';

const MARKS = { 'utf-16le': [0xff, 0xfe], 'utf-16be': [0xfe, 0xff] };
/** Control characters that no text has. Bell, backspace, form feed and escape do occur in ASCII art. */
// eslint-disable-next-line no-control-regex
const BINARY = /[\0-\x06\x0e-\x19\x1c-\x1f]/;
const KNOWN_AS_TEXT = /(\.(sh|txt|idx|po|json|awk)|gshrc)$/;
const PO_CHARSET = /(Content-Type:.*charset=)([\w-]+)/i;
/** What Windows-1252 has at 0x80 to 0x9f. Node's own decoder takes these for Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function tryDecoding(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function utf16Encoding(path: string, bytes: Uint8Array): string | undefined {
  const marked = Object.entries(MARKS).find(([, mark]) => startsWith(bytes, mark));
  if (marked || !KNOWN_AS_TEXT.test(path) || bytes.length < 2) return marked?.[0];
  // Without a mark, the first character tells: scripts and goals begin in ASCII.
  return bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0 ? 'utf-16be' : undefined;
}

function decodeCodePage(path: string, bytes: Uint8Array, lenient: string): string {
  const declared = path.endsWith('.po') ? PO_CHARSET.exec(lenient)?.[2] : undefined;
  const translated = declared && !/1252|8859-1$/.test(declared) ? tryDecoding(declared, bytes) : undefined;
  if (translated !== undefined) return translated;
  if (/[^\0-\x7f\ufffd]/.test(lenient.replace(/\ufffd[^\0-\x7f]+|[^\0-\x7f]+\ufffd/g, ''))) {
    const line = lenient.slice(0, lenient.indexOf('\ufffd')).split('\n').length;
    throw new PackError(
      say('{path}:{line}: this line is not in UTF-8, though others are. Save the whole file as UTF-8.', { path, line }),
    );
  }
  return Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join('');
}

function decodeText(path: string, bytes: Uint8Array): string | undefined {
  const utf16 = utf16Encoding(path, bytes);
  const text = tryDecoding(utf16 ?? 'utf-8', bytes);
  if (text !== undefined || utf16) return text === undefined || BINARY.test(text) ? undefined : text;
  const lenient = new TextDecoder().decode(bytes);
  const isMostlyAscii = lenient.split('\ufffd').length < bytes.length / 4;
  return BINARY.test(lenient) || !(KNOWN_AS_TEXT.test(path) || isMostlyAscii)
    ? undefined
    : decodeCodePage(path, bytes, lenient);
}

export function toPlainText(path: string, bytes: Uint8Array): Uint8Array {
  const text = decodeText(path, bytes);
  if (text === undefined) return bytes;
  const unix = text.includes('\n')
    ? text.replace(/\r+\n/g, '\n')
    : KNOWN_AS_TEXT.test(path)
      ? text.replace(/\r/g, '\n')
      : text;
  // Names are composed, so the scripts that spell them must be too.
  const composed = KNOWN_AS_TEXT.test(path) ? unix.normalize('NFC') : unix;
  return encode(path.endsWith('.po') ? composed.replace(PO_CHARSET, '$1UTF-8') : composed);
}
