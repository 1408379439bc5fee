/** A terminal cuts a long line in the middle of a word. This breaks it between two, as it goes by. */
import { reflow } from './reflow.ts';
import { cellWidth } from './width.ts';

/** Words and colours, with single spaces. Any other line is a drawing or someone's data, and its spacing counts. */
// eslint-disable-next-line no-control-regex -- colours are escape sequences
const PROSE = /^(?!.* {2})(?:\P{Cc}|\x1b\[[\d;]*m)+$/u;

/** `output` is as a terminal gets it. A line that began before it, or does not end in it, stays as it is. */
export function breakAtWords(output: string, columns: number, beginsLine: boolean): string {
  return output
    .split('\r\n')
    .flatMap((line, index, { length }) => {
      const isWhole = (index > 0 || beginsLine) && index < length - 1;
      return isWhole && cellWidth(line) > columns && PROSE.test(line) ? reflow(line, columns - 1) : line;
    })
    .join('\r\n');
}
