import type { Picture, Step } from '../../game/xray/picture.ts';

/** A pipeline, or the start of a loop, a condition or a group. */
export interface Row {
  readonly joint: string;
  readonly depth: number;
  readonly head?: string;
  readonly steps: Step[];
}

export function rowsOf(parts: Picture['parts']): Row[] {
  const rows: Row[] = [];
  for (const part of parts) {
    const { joint, depth } = part;
    const last = rows.at(-1);
    if (part.type === 'head') rows.push({ joint, depth, head: part.text, steps: [] });
    else if (joint === '|' && last?.steps.length && last.depth === depth) last.steps.push(part);
    else rows.push({ joint, depth, steps: [part] });
  }
  return rows;
}
