/** What keyboards do to prose, and must not do to a command. Attributes ask them not to, and some do it anyway. */

const STRAIGHT: readonly (readonly [RegExp, string])[] = [
  [/[‘’‚]/g, "'"],
  // A French keyboard pads its quotes with spaces that do not break.
  [/«[\u00a0\u202f]?|[\u00a0\u202f]?»|[“”„]/g, '"'],
  [/[–—]/g, '--'],
  [/…/g, '...'],
  [/[\u00a0\u202f]/g, ' '],
];

/** Scripts whose input methods rewrite what was typed as a matter of course. */
const CONVERTED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Bopomofo}]/u;

/** Undoes "smart punctuation". */
export function straighten(text: string): string {
  return STRAIGHT.reduce((result, [curly, straight]) => result.replace(curly, straight), text);
}

export function needsConversion(text: string): boolean {
  return CONVERTED.test(text);
}

/** The spaces and punctuation after the last word. */
export function trailingSigns(text: string): string {
  return /[^\p{L}\p{M}\p{N}]*$/u.exec(text)?.[0] ?? '';
}

function lettersOf(text: string): string[] {
  return text.normalize('NFD').toLowerCase().match(/\p{L}/gu) ?? [];
}

/** A correction keeps at least half of a word's letters. A dead key or a conversion keeps none. */
export function isCorrection(before: string, after: string): boolean {
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  const wordStart = before.slice(0, same).lastIndexOf(' ') + 1;
  if (needsConversion(after.slice(wordStart))) return false;
  const [typed, offered] = [lettersOf(before.slice(wordStart)), lettersOf(after.slice(wordStart))];
  const kept = typed.filter((letter) => offered.includes(letter)).length;
  return kept > 0 && kept * 2 >= Math.max(typed.length, offered.length);
}
