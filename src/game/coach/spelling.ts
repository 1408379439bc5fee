/** How near a mistyped word is to another. */

const ROWS = ['qwertyuiop asdfghjkl zxcvbnm', 'azertyuiop qsdfghjklm wxcvbn'].map((layout) => layout.split(' '));
const Cost = { SWAP: 0.5, NEIGHBOUR: 0.9, EXTRA_OR_MISSING: 1, OTHER: 1.1 };

function areNeighbours(a: string, b: string): boolean {
  return ROWS.some((rows) => {
    const [[rowA = NaN, atA = 0] = [], [rowB = NaN, atB = 0] = []] = [a, b].map((key) =>
      rows.flatMap((row, number) => (row.includes(key) ? [number, row.indexOf(key)] : [])),
    );
    return Math.abs(rowA - rowB) <= 1 && Math.abs(atA - atB) <= 1;
  });
}

/** In slips of the fingers, of which the commonest count least. */
export function distance(typed: string, meant: string): number {
  if (Math.abs(typed.length - meant.length) > 2) return Infinity;
  const costs = [Array.from({ length: meant.length + 1 }, (_, j) => j * Cost.EXTRA_OR_MISSING)];
  const at = (i: number, j: number): number => costs[i]?.[j] ?? Infinity;
  for (let i = 1; i <= typed.length; i++) {
    const row = [i * Cost.EXTRA_OR_MISSING];
    costs.push(row);
    for (let j = 1; j <= meant.length; j++) {
      const [a, b] = [typed.charAt(i - 1), meant.charAt(j - 1)];
      const replaced = a === b ? 0 : areNeighbours(a, b) ? Cost.NEIGHBOUR : Cost.OTHER;
      const swapped = a === meant[j - 2] && b === typed[i - 2] ? at(i - 2, j - 2) + Cost.SWAP : Infinity;
      const shifted = Math.min(at(i - 1, j), at(i, j - 1)) + Cost.EXTRA_OR_MISSING;
      row.push(Math.min(at(i - 1, j - 1) + replaced, swapped, shifted));
    }
  }
  return at(typed.length, meant.length);
}

/** One slip, or two in a long word. In a very short one, only the likeliest. */
export function isNear(typed: string, meant: string): boolean {
  const length = Math.max(typed.length, meant.length);
  return distance(typed, meant) <= (length <= 2 ? Cost.NEIGHBOUR : length <= 3 ? 1 : length <= 6 ? Cost.OTHER : 2);
}

export function withoutAccents(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '');
}
