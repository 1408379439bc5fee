/**
 * A link's settings as a URL fragment, which browsers never send to a server: `list=VERSION.SETTINGS[.ARCHIVE].CHECK`.
 * The check comes last and is made of letters and digits, so a link that a mail client cut or trimmed is recognised.
 */
import { deflateSync } from 'fflate';
import { decode, encode } from '../base/text.ts';
import { digest } from '../base/digest.ts';
import { decompress } from '../base/decompress.ts';
import { defineTexts, textsOf } from '../base/words.ts';
import { type Link, ListSettings } from './settings.ts';

const VERSION = 1;
const KEY = 'list=';
const CHECK_LENGTH = 6;
const LARGEST_SETTINGS = 1024 * 1024;

export type LinkFault = 'cut' | 'newer' | 'invalid';

export const linkFaults = defineTexts('links', {
  cut: 'This link is incomplete. It was probably cut short on its way: copy all of it, or ask for it again.',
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
  const body = [VERSION, ...[packed, ...(archive ? [archive] : [])].map(toBase64Url)].join('.');
  return `${KEY}${body}.${checkOf(body)}`;
}

/** Takes a whole link or its fragment. Undefined if it has no list. */
export function readFragment(link: string): Link | undefined {
  // Mail clients fold long lines, and readers copy the full stop after a link.
  const [, text] = new RegExp(`(?:^|[#&/?])${KEY}([\\w.-]*)`).exec(link.replace(/\s|%20|%0[ad]/gi, '')) ?? [];
  if (text === undefined) return undefined;
  const parts = text.replace(/\.+$/, '').split('.');
  if (/^\d+$/.test(parts[0] ?? '') && Number(parts[0]) > VERSION) throw new LinkError('newer');
  if (parts.pop() !== checkOf(parts.join('.'))) throw new LinkError('cut');
  try {
    const [packed = new Uint8Array(), archive] = parts.slice(1).map(fromBase64Url);
    const json = decompress('deflate', packed, LARGEST_SETTINGS);
    const settings = ListSettings.parse(typeof json === 'string' ? undefined : JSON.parse(decode(json)));
    if (!archive) return { settings };
    if (digest(archive) === settings.pack?.sha256) return { settings, archive };
  } catch {
    // Whatever went wrong, the link is whole and still makes no sense.
  }
  throw new LinkError('invalid');
}
