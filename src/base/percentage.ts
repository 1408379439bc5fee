/** A whole number, which every gradebook reads alike. It is 100 only when nothing is missing. */
export function percentage(part: number, whole: number): number {
  if (!whole) return 0;
  return part >= whole ? 100 : Math.min(99, Math.round((100 * part) / whole));
}
