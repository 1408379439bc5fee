/**
 * A link's settings as a URL fragment, which browsers never send to a server: `list=VERSION.SETTINGS[.ARCHIVE].CHECK`.
 * The check comes last and is made of letters and digits, so a link that a mail client cut or trimmed is recognised.
 */
import { deflateSync } from 'fflate';
import { decode, encode } from '../base/text.ts';
import { digest } from '../base/digest.ts';
import { decompress } from '../base/decompress.ts';
import { defineTexts, textsOf } from '../base/words.ts';
import { isLesson } from './identity.ts';
import { mendings } from './mending.ts';
import { type Link, ListSettings } from './settings.ts';

const VERSION = 2;
/** A link without any of these is written as version 1, which sites of the first release open too. */
const SINCE_VERSION_2 = ['id', 'edition', 'coach', 'undo', 'xray'] as const;
const KEY = 'list=';
const CHECK_LENGTH = 6;
const LARGEST_SETTINGS = 1024 * 1024;
/** Where the version may begin. It looks ahead, because a link may be followed by a second copy of itself. */
const START = /(?:list[=:]?|#)(?=(\d{1,3}\.[\w.-]*))/gi;
const MOST_STARTS = 8;
/** What is left of a link that is past mending. */
const REMAINS = /(?:^|[#&/?!])list=|#\W*(?:list|l(?:is?)?$|(?:i?s?t?=)?\d\.[\w-]{12})/i;

export type LinkFault = 'cut' | 'newer' | 'invalid';

export const linkFaults = defineTexts('links', {
  cut: 'This link is damaged or incomplete. It was cut short or changed on its way: copy all of it, or ask for it again.',
  newer: 'This link was made by a newer version of Shellkeep.',
  invalid: 'This link does not describe a list of missions.',
} satisfies Record<LinkFault, string>);

export class LinkError extends Error {
  constructor(readonly fault: LinkFault) {
    super(textsOf(linkFaults)[fault]);
  }
}

const checkOf = (text: string): string => digest(encode(text)).slice(0, CHECK_LENGTH);

function toBase64Url(bytes: Uint8Array): string {
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array {
  return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (character) => character.charCodeAt(0));
}

/** Without its `#`. Equal settings give the same fragment. */
export function writeFragment({ settings, archive }: Link): string {
  const packed = deflateSync(encode(JSON.stringify(ListSettings.parse(settings))), { level: 9 });
  const version = SINCE_VERSION_2.some((name) => settings[name] !== undefined) ? VERSION : 1;
  const body = [version, ...[packed, ...(archive ? [archive] : [])].map(toBase64Url)].join('.');
  return `${KEY}${body}.${checkOf(body)}`;
}

/** The parts before the check, if it matches. Whatever follows the check is the sentence that the link stood in. */
function checkedParts(text: string): string[] | undefined {
  const parts = text.split('.', 4);
  return [2, 3]
    .map((count) => parts.slice(0, count))
    .find((body) => parts[body.length]?.toLowerCase().startsWith(checkOf(body.join('.'))));
}

function unpack(parts: readonly string[]): Link {
  try {
    const [packed = new Uint8Array(), archive] = parts.slice(1).map(fromBase64Url);
    const json = decompress('deflate', packed, LARGEST_SETTINGS);
    const settings = ListSettings.parse(typeof json === 'string' ? undefined : JSON.parse(decode(json)));
    // Even a link that says nothing is a teacher's, and plays what it did when it was made.
    if (!archive) return { settings: isLesson(settings) ? settings : { campaign: 1 } };
    if (digest(archive) === settings.pack?.sha256) return { settings, archive };
  } catch {
    // Whatever went wrong, the link is whole and still makes no sense.
  }
  throw new LinkError('invalid');
}

/** Takes a whole link or its fragment, as it has arrived. Undefined if it has no list. */
export function readFragment(link: string): Link | undefined {
  const readings = mendings(link);
  for (const reading of readings) {
    let starts = 0;
    for (const [key, text = ''] of reading.matchAll(START)) {
      if (++starts > MOST_STARTS) break;
      const parts = checkedParts(text);
      if ((parts || key !== '#') && Number.parseInt(text) > VERSION) throw new LinkError('newer');
      if (parts) return unpack(parts);
    }
  }
  if (readings.some((reading) => REMAINS.test(reading))) throw new LinkError('cut');
  return undefined;
}
