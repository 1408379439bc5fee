/** Turns text, however an editor saved it, into UTF-8 with Unix line ends. Anything else is left as it is. */
import { encode } from '../../base/text.ts';
import { say } from '../../base/words.ts';
import { PackError } from '../pack.ts';
import { decodeAs, WESTERN } from './code-pages.ts';
import { startsWith } from './found.ts';

const MARKS = { 'utf-16le': [0xff, 0xfe], 'utf-16be': [0xfe, 0xff] };
/** Control characters that no text has. Bell, backspace, form feed and escape do occur in ASCII art. */
// eslint-disable-next-line no-control-regex
const BINARY = /[\0-\x06\x0e-\x19\x1c-\x1f]/;
const KNOWN_AS_TEXT = /(\.(sh|txt|idx|po|json|awk)|gshrc)$/;
const PO_CHARSET = /(Content-Type:.*charset=)([\w-]+)/i;
/** So many bytes of a picture or an archive always hold a control character. */
const SURE_BYTES = 200;

function utf16Encoding(path: string, bytes: Uint8Array): string | undefined {
  const marked = Object.entries(MARKS).find(([, mark]) => startsWith(bytes, mark));
  if (marked || !KNOWN_AS_TEXT.test(path) || bytes.length < 2) return marked?.[0];
  // Without a mark, the first character tells: scripts and goals begin in ASCII.
  return bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0 ? 'utf-16be' : undefined;
}

/** In a catalogue's header. ASCII is what tools write when they know no better. */
export function declaredCharset(text: string): string | undefined {
  const charset = PO_CHARSET.exec(text)?.[2];
  return /ascii/i.test(charset ?? '') ? undefined : charset;
}

/** The text, if the file tells its encoding. `null` if it is text in a code page that it does not name. */
function decodeKnown(path: string, bytes: Uint8Array): string | undefined | null {
  const utf16 = utf16Encoding(path, bytes);
  const text = decodeAs(utf16 ?? 'utf-8', bytes);
  if (text !== undefined || utf16) return text === undefined || BINARY.test(text) ? undefined : text;
  const lenient = new TextDecoder().decode(bytes);
  const isMostlyAscii = lenient.split('\ufffd').length < bytes.length / 4;
  const isText = KNOWN_AS_TEXT.test(path) || isMostlyAscii || lenient.endsWith('\n') || bytes.length >= SURE_BYTES;
  if (BINARY.test(lenient) || !isText) return undefined;
  const declared = path.endsWith('.po') ? declaredCharset(lenient) : undefined;
  return (declared && decodeAs(declared, bytes)) ?? null;
}

export function isInUnknownCodePage(path: string, bytes: Uint8Array): boolean {
  return decodeKnown(path, bytes) === null;
}

/** In Western text, a word that is right in UTF-8 is no accident. In other scripts a few are. */
function refuseMixture(path: string, bytes: Uint8Array, codePage: string): void {
  const lenient = new TextDecoder().decode(bytes);
  const runs = lenient.match(/[^\0-\x7f]+/g) ?? [];
  const sound = runs.filter((run) => !run.includes('\ufffd')).length;
  if (!sound || (codePage !== WESTERN && sound < runs.length / 2)) return;
  const line = lenient.slice(0, lenient.indexOf('\ufffd')).split('\n').length;
  throw new PackError(
    say('{path}:{line}: this line is not in UTF-8, though others are. Save the whole file as UTF-8.', { path, line }),
  );
}

/** `codePage` is for a file that is not in Unicode and does not say what it is in. */
export function toPlainText(path: string, bytes: Uint8Array, codePage = WESTERN): Uint8Array {
  const known = decodeKnown(path, bytes);
  if (known === null) refuseMixture(path, bytes, codePage);
  const text = known === null ? decodeAs(codePage, bytes) : known;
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
