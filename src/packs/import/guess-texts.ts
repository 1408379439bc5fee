/** Guesses the code page of each text that does not name its own. */
import { concatenate, decode, encode, isAscii } from '../../base/text.ts';
import { decodeAs, rankCodePages, WESTERN } from './code-pages.ts';
import { isInUnknownCodePage } from './plain-text.ts';

/** As in `goal/ru.txt` or `i18n/zh_CN.po`. */
const LANGUAGE = /(?:^|\/)([a-z]{2,3})(?:_\w+)?\.(?:txt|po)$/;
/** A file with this many bytes outside ASCII speaks for itself. */
const ENOUGH_BYTES = 100;
const FIRST_HIGH_BYTE = 0x80;

/** The lines that are not ASCII. The others are mostly shell or English, and would only mislead. */
function evidence(bytes: Uint8Array): Uint8Array {
  const lines = decode(bytes).split('\n');
  return encode(`${lines.filter((line) => !isAscii(line)).join('\n')}\n`);
}

/** By path. A word or two fits many code pages, so a short file is judged with the others of its language. */
export async function guessCodePages(files: Iterable<readonly [string, Uint8Array]>): Promise<Map<string, string>> {
  const unknown = [...files]
    .filter(([path, bytes]) => isInUnknownCodePage(path, bytes))
    .map(([path, bytes]) => ({ path, bytes, sample: evidence(bytes), language: LANGUAGE.exec(path)?.[1] }));
  const together = new Map<string | undefined, string[]>();
  for (const language of new Set(unknown.map((file) => file.language))) {
    const samples = unknown.filter((file) => file.language === language).map(({ sample }) => sample);
    together.set(language, await rankCodePages(concatenate(samples)));
  }
  const guesses = new Map<string, string>();
  for (const { path, bytes, sample, language } of unknown) {
    const isLong = sample.filter((byte) => byte >= FIRST_HIGH_BYTE).length >= ENOUGH_BYTES;
    const ranked = isLong ? await rankCodePages(sample) : together.get(language);
    guesses.set(path, ranked?.find((codePage) => decodeAs(codePage, bytes) !== undefined) ?? WESTERN);
  }
  return guesses;
}
