/** At four bytes each, they leave room for an extension within the 255 bytes of a name. */
const LONGEST_STEM = 60;

/** A name or a title, with nothing that a file system could refuse. It may be empty. */
export function fileStem(wanted: string, longest = LONGEST_STEM): string {
  const words = wanted.normalize().match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
  return [...words.join('-')].slice(0, longest).join('');
}
