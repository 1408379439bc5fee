import type { ReactElement } from 'react';

/** Between single or double backquotes; or, without any, a `gsh` command or a path from home. */
const CODE = /``(.+?)``|`([^`]+)`|"(gsh [a-z]+)"|(\bgsh [a-z]+|~\/[\w./-]*\w)/;
/** Each match adds its four groups to the pieces, three of them undefined. */
const PIECES_PER_MATCH = 5;

/** A sentence with its commands set apart. It is only ever text, never markup. */
export function Phrase({ text }: { text: string }): ReactElement {
  const pieces: (string | undefined)[] = text.split(CODE);
  return (
    <>{pieces.map((piece, index) => (index % PIECES_PER_MATCH && piece ? <code key={index}>{piece}</code> : piece))}</>
  );
}
