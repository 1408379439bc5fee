/** How many cells of a terminal a text takes. */
import { eastAsianWidth } from 'get-east-asian-width';

// eslint-disable-next-line no-control-regex -- these are the sequences to find
const ESCAPE_SEQUENCE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|[ -/]*[0-~])/g;
const TAKES_NO_CELL = /[\p{Mn}\p{Me}\p{Cf}\p{Cc}]/u;
const TAB_STOP = 8;

export function stripEscapes(text: string): string {
  return text.replace(ESCAPE_SEQUENCE, '');
}

export function cellWidth(text: string): number {
  let width = 0;
  for (const character of stripEscapes(text)) {
    if (!TAKES_NO_CELL.test(character)) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return width;
}

export function widest(lines: readonly string[]): number {
  return lines.reduce((most, line) => Math.max(most, cellWidth(line)), 0);
}

export function padCells(text: string, width: number): string {
  return text + ' '.repeat(Math.max(width - cellWidth(text), 0));
}

export function expandTabs(line: string): string {
  return line.split('\t').reduce((done, next) => done + ' '.repeat(TAB_STOP - (cellWidth(done) % TAB_STOP)) + next);
}

/** A name must not be able to drive a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '?');
}
