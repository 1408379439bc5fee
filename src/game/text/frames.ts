/** Frames around text. Each part of a frame is a pattern that repeats, so it fits any size. */
import { cellWidth, padCells, widest } from './width.ts';

type Edge = readonly [left: string, fill: string, right: string];

interface Style {
  readonly top: readonly Edge[];
  /** Used in turn. */
  readonly sides: readonly (readonly [left: string, right: string])[];
  readonly bottom: readonly Edge[];
}

const STYLES = {
  Plain: { top: [['+-', '-', '-+']], sides: [['| ', ' |']], bottom: [['+-', '-', '-+']] },
  Scroll: {
    top: [
      ['o=(@)=', '=', '=(@)=o'],
      ['   |  ', ' ', '  |'],
    ],
    sides: [['   |  ', '  |']],
    bottom: [
      ['   |  ', ' ', '  |'],
      ['o=(@)=', '=', '=(@)=o'],
    ],
  },
  Banner: {
    top: [
      [' <>=+==', '=', '==+=<>'],
      ['    :  ', ' ', '  :'],
    ],
    sides: [['    :  ', '  :']],
    bottom: [
      ['    :  ', ' ', '  :'],
      ["    '-.", "_.-'-.", ".-'"],
    ],
  },
  Diamond: { top: [['<><>', '<>', '<><>']], sides: [['<>  ', '  <>']], bottom: [['<><>', '<>', '<><>']] },
  Twinkle: {
    top: [[' *  ', ".  +  '  *  ", '  *']],
    sides: [
      ['.   ', '   +'],
      [" '  ", '  .'],
      ['+   ', "   '"],
    ],
    bottom: [[' *  ', "'  *  .  +  ", '  *']],
  },
} as const satisfies Record<string, Style>;

export type StyleName = keyof typeof STYLES;

export const SCROLLS: readonly StyleName[] = ['Scroll', 'Banner'];

/** Packs name styles that Shellkeep does not have: those get the scroll. */
export function styleNamed(name: string): StyleName {
  return Object.hasOwn(STYLES, name) ? (name as StyleName) : 'Scroll';
}

export function frame(lines: readonly string[], name: StyleName, leastWidth = 0): string[] {
  const { top, sides, bottom }: Style = STYLES[name];
  const width = Math.max(widest(lines), leastWidth);
  const edge = ([left, fill, right]: Edge): string => left + ''.padEnd(width, fill) + right;
  const body = lines.map((line, index) => {
    const [left, right] = sides[index % sides.length] ?? ['', ''];
    return left + padCells(line, width) + right;
  });
  return [...top.map(edge), ...body, ...bottom.map(edge)];
}

const CHEST = String.raw`
     *   .   +   .
   .-------------.
  / =#=========#= \
 |___#___.-.___#___|
 |   #  ( o )  #   |
 |   #   '-'   #   |
 '===#=========#==='`
  .split('\n')
  .slice(1);
const CHEST_WIDTH = 24;

export function besideChest(lines: readonly string[]): string[] {
  const above = Math.max(Math.ceil((CHEST.length - lines.length) / 2), 0);
  return Array.from({ length: Math.max(CHEST.length, lines.length) }, (_, row) =>
    (padCells(CHEST[row] ?? '', CHEST_WIDTH) + (lines[row - above] ?? '')).trimEnd(),
  );
}

export function fits(lines: readonly string[], columns: number): boolean {
  return lines.every((line) => cellWidth(line) <= columns);
}
