/** People's names, which one person types in more ways than one. */

/** In small letters, without accents or punctuation. Other marks stay: in many scripts they are the vowels. */
export function wordsOfName(name: string): string[] {
  const plain = name
    .normalize('NFKD')
    .replace(/[\u0300-\u036f'’\p{Cf}]/gu, '')
    .toLowerCase();
  return plain.match(/[\p{L}\p{M}\p{N}]+/gu) ?? plain.match(/\S+/g) ?? [];
}

/** The same whatever the case, accents, spacing or order of the words. */
export function nameKey(name: string): string {
  return wordsOfName(name).sort().join(' ');
}

/** Also where a space has been left out, as in "Mc Adam" and "McAdam". */
export function isSameName(a: string, b: string): boolean {
  return nameKey(a) === nameKey(b) || wordsOfName(a).join('') === wordsOfName(b).join('');
}

/** As it is shown and stored. */
export function tidyName(name: string): string {
  return name.trim().replace(/\s+/g, ' ').normalize();
}
