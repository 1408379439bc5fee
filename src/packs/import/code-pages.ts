/** The encodings that came before UTF-8: decoding them, and guessing which one some bytes are in. */
import { loadDetector } from './detector.ts';

export const WESTERN = 'windows-1252';
/** What Windows-1252 has at 0x80 to 0x9f. Node's own decoder takes these for Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** Windows' numbers that `TextDecoder` knows under another name. */
const NUMBERED: Record<string, string> = {
  874: 'windows-874',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
};

/** By the detector's name, `TextDecoder`'s. */
export const ASIAN = { gb18030: 'gb18030', cp932: 'shift_jis', cp949: 'euc-kr', big5hkscs: 'big5' };
/** What editors save in. Of two that fit alike, the first is taken. */
const OF_TEXTS: Record<string, string> = {
  cp1252: WESTERN,
  ...Object.fromEntries([1250, 1251, 1253, 1254, 1255, 1256, 1257].map((page) => [`cp${page}`, `windows-${page}`])),
  ...ASIAN,
  cp874: 'windows-874',
  cp866: 'ibm866',
  euc_jis_2004: 'euc-jp',
  'iso8859-2': 'iso-8859-2',
  'koi8-r': 'koi8-r',
  'mac-roman': 'macintosh',
};
const LATIN = ['cp1252', 'cp1250', 'cp1254', 'cp1257', 'iso8859-2', 'mac-roman', 'cp437'];
/** A few words fit many code pages. The detector does not know how common each is. */
const ODDS: Record<string, number> = {
  cp1252: 1.05,
  cp437: 1.05,
  cp1251: 1.03,
  cp866: 0.8,
  'mac-roman': 0.9,
  cp1257: 0.95,
};
const FRENCH_QUOTE = /«\xa0|\xa0»/g;
/** A word without a letter of ASCII, a long run of other bytes, or one that begins Japanese kana. */
const NOT_LATIN = /(?<![a-z\x80-\xff])[\x80-\xff]{2,}(?![a-z\x80-\xff])|[\x80-\xff]{4}|[\x81\x83]/i;

/** Undefined if the bytes are not in that encoding, or it is unknown. */
export function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    const label = NUMBERED[/^(?:cp|ms|windows)-?(\d+)$/i.exec(encoding)?.[1] ?? ''] ?? encoding;
    const decoder = new TextDecoder(label, { fatal: true });
    if (decoder.encoding !== WESTERN) return decoder.decode(bytes);
    return Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join('');
  } catch {
    return undefined;
  }
}

/** The likeliest first. */
export async function rankCodePages(sample: Uint8Array, candidates = OF_TEXTS): Promise<string[]> {
  const { chardet } = await loadDetector();
  const names = Object.keys(candidates);
  // The detector looks at pairs of bytes, and would take the è of an Italian sentence for a Russian и.
  const isLatin = !NOT_LATIN.test(
    Array.from(sample, (byte) => String.fromCharCode(byte))
      .join('')
      .replace(FRENCH_QUOTE, ' '),
  );
  const options = { includeEncodings: names, noMatchEncoding: names[0], compatNames: false, ignoreThreshold: true };
  const results = chardet.detectAll(sample, options);
  const fit = (name: string): number =>
    (results.find(({ encoding }) => encoding === name)?.confidence ?? 0) *
    (isLatin && !LATIN.includes(name) ? 0 : (ODDS[name] ?? 1));
  return names.sort((a, b) => fit(b) - fit(a)).flatMap((name) => candidates[name] ?? []);
}
