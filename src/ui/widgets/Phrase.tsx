import type { ReactElement } from 'react';

/** Between single or double backquotes; or, without any, a `gsh` command or a path from home. Then its punctuation. */
const CODE = /(?:``(.+?)``|`([^`]+)`|"(gsh [a-z]+)"|(\bgsh [a-z]+|~\/[\w./-]*\w))([.,;:!?)]*)/g;

/** A sentence with its commands set apart. It is only ever text, never markup. */
export function Phrase({ text }: { text: string }): ReactElement {
  const pieces: (string | ReactElement)[] = [];
  let end = 0;
  for (const { 0: whole, 1: double, 2: single, 3: quoted, 4: bare, 5: punctuation, index } of text.matchAll(CODE)) {
    pieces.push(
      text.slice(end, index),
      <span key={index} className="unbroken">
        <code>{double ?? single ?? quoted ?? bare}</code>
        {punctuation}
      </span>,
    );
    end = index + whole.length;
  }
  return <>{[...pieces, text.slice(end)]}</>;
}
