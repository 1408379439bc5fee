/** Undoes what mail, chat and course pages do to a link. A link ends in a check, so a wrong guess does no harm. */

/** A link that has passed through several redirections is encoded once for each. */
const MOST_ENCODINGS = 4;
const ENTITIES: Record<string, string> = {
  amp: '&',
  equals: '=',
  num: '#',
  period: '.',
  lowbar: '_',
  ndash: '–',
  mdash: '—',
};
/** Line breaks and what comes with them: markup, the marks of a quoted reply, and Markdown's escapes. */
const FILLING = /<\/?(?:w?br|p|span|div|em|i|b|u)\s*\/?>|[\s\p{Cf}\p{Cc}>|+*\\]/gu;

function decodeOnce(text: string): string {
  const character = (code: number): string => String.fromCharCode(code);
  return text
    .replace(/(?:%[\da-f]{2})+/gi, (run) =>
      new TextDecoder().decode(Uint8Array.from(run.slice(1).split('%'), (hex) => Number.parseInt(hex, 16))),
    )
    .replace(/&#(x[\da-f]{1,4}|\d{1,5});/gi, (_, code: string) => character(Number(code.replace(/^x/i, '0x'))))
    .replace(/&([a-z]{2,6});/g, (_, name: string) => ENTITIES[name] ?? '');
}

/** What the text may have been, the likeliest first. */
export function mendings(link: string): string[] {
  let text = link;
  for (let round = 0; round < MOST_ENCODINGS; round++) text = decodeOnce(text);
  text = text.normalize('NFKC');
  // Quoted-printable writes an equals sign as =3D, and puts one at each break.
  const joined = [text, text.replace(/-\s+/g, '')].map((one) =>
    one
      .replace(FILLING, '')
      .replace(/list=+(?:3D)?([\w.=-]*)/gi, (_, rest: string) => `list=${rest.replace(/(?<!list)=/gi, '')}`),
  );
  // Word processors turn one, two or three hyphens into a dash.
  const dashes = [
    ['--', '--'],
    ['-', '--'],
    ['--', '---'],
    ['-', '-'],
  ];
  const mended = joined.flatMap((one) =>
    dashes.map(([short = '', long = '']) =>
      one
        .replace(/[‐‑‒−]/g, '-')
        .replaceAll('–', short)
        .replaceAll('—', long),
    ),
  );
  return [...new Set(mended)];
}
