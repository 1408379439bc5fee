/** Puts each commit in a lane, so that a line of first parents runs straight. */
import type { Commit } from '../../game/repository/graph.ts';

export interface Edge {
  readonly from: Spot;
  /** Its row is past the last if the parent is not drawn. */
  readonly to: Spot;
  /** The lane that it runs in between them. */
  readonly lane: number;
}

export interface Spot {
  readonly row: number;
  readonly lane: number;
}

export function layOutLanes(commits: readonly Commit[]): { spots: Spot[]; edges: Edge[] } {
  /** For each lane, the commit that it leads to. */
  const awaited: (string | undefined)[] = [];
  const freeLane = (): number => (awaited.includes(undefined) ? awaited.indexOf(undefined) : awaited.length);
  const begun: { from: Spot; lane: number; parent: string }[] = [];
  const spots = commits.map(({ id, parents }, row): Spot => {
    const from = { row, lane: awaited.includes(id) ? awaited.indexOf(id) : freeLane() };
    for (const [lane, other] of awaited.entries()) if (other === id) awaited[lane] = undefined;
    for (const [index, parent] of parents.entries()) {
      const lane = index ? freeLane() : from.lane;
      awaited[lane] = parent;
      begun.push({ from, lane, parent });
    }
    return from;
  });
  const edges = begun.map(({ from, lane, parent }) => {
    const to = spots[commits.findIndex(({ id }) => id === parent)] ?? { row: commits.length, lane };
    return { from, to, lane };
  });
  return { spots, edges };
}
