/** Breaks paragraphs into lines as evenly as possible: the squares of the room left on each add up to the least. */
import { type Paragraph, parseParagraphs } from './paragraphs.ts';
import { cellWidth } from './width.ts';

/** How much worse it is to overflow than to fall short. */
const OVERFLOW_PENALTY = 100;
/** Chinese and Japanese have no spaces: a line may end between any two of their letters. */
const BREAK = /(?= )|(?<=[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}、。，])(?=[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}])/u;

function breakLines(text: string, width: number, limit: number): string[] {
  // A piece begins with the space before it, if there is one.
  const pieces = text.split(BREAK);
  const widths = pieces.map(cellWidth);
  const costs = Array<number>(pieces.length + 1).fill(0);
  const ends: number[] = [];
  for (let start = pieces.length - 1; start >= 0; start--) {
    let best = Infinity;
    let used = pieces[start]?.startsWith(' ') ? -1 : 0;
    for (let end = start + 1; end <= pieces.length; end++) {
      used += widths[end - 1] ?? 0;
      if (used > limit && end > start + 1) break;
      const slack = width - used;
      const own = slack < 0 ? OVERFLOW_PENALTY * slack ** 2 : end === pieces.length ? 0 : slack ** 2;
      const cost = own + (costs[end] ?? 0);
      if (cost <= best) [best, ends[start]] = [cost, end];
    }
    costs[start] = best;
  }
  const lines = [];
  for (let start = 0, end; (end = ends[start]) !== undefined; start = end) {
    lines.push(pieces.slice(start, end).join('').replace(/^ /, ''));
  }
  return lines;
}

function layOut({ indent, marker, text, verbatim }: Paragraph, width: number, limit: number): string[] {
  if (verbatim || !text) return [' '.repeat(indent) + text];
  const margin = indent + marker.length;
  return breakLines(text, Math.max(width - margin, 1), limit - margin).map(
    (line, index) => (index ? '' : marker).padStart(margin) + line,
  );
}

/** A line may go a little past `width` when that looks better, but only a single word ever goes past `limit`. */
export function reflow(text: string, width: number, limit = width): string[] {
  return parseParagraphs(text).flatMap((paragraph) => layOut(paragraph, width, limit));
}
