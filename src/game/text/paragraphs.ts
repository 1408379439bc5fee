/** The structure of a goal, a hint or a treasure's message. A line that ends in a blank goes on in the next one. */
import { expandTabs } from './width.ts';

export interface Paragraph {
  readonly indent: number;
  /** A list item's marker, such as `- ` or `1. `; otherwise empty. */
  readonly marker: string;
  /** Without the indent and the marker. Empty for an empty line. */
  readonly text: string;
  /** A row of a table: its spacing counts, and it is never broken. */
  readonly verbatim: boolean;
}

const TABLE_ROW = /^ {2,}\S.*? {2,}\S/;
const OPENING = /^( *)((?:[-+]|\d+[./]) (?=.*\S))?(.*)$/s;

/** Without the empty lines at the end. */
export function splitLines(text: string): string[] {
  const trimmed = text.trimEnd();
  return trimmed ? trimmed.split(/\r?\n/) : [];
}

export function parseParagraphs(source: string): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  let open = '';

  function close(): void {
    if (!open) return;
    const [, indent = '', marker = '', text = ''] = OPENING.exec(open) ?? [];
    paragraphs.push({
      indent: indent.length,
      marker,
      text: text.replace(/ +/g, ' ').replace(/^ | $/g, ''),
      verbatim: false,
    });
    open = '';
  }

  for (const line of splitLines(source)) {
    const expanded = expandTabs(line);
    if (!line.trim() || TABLE_ROW.test(line)) {
      close();
      const text = expanded.trim();
      paragraphs.push({ indent: text ? expanded.indexOf(text) : 0, marker: '', text, verbatim: text !== '' });
    } else {
      open += expanded;
      if (!expanded.endsWith(' ')) close();
    }
  }
  close();
  return paragraphs;
}
