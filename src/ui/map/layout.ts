/**
 * Places the rooms of a chart, parents above their children, so that `cd ..` goes up on the screen too. Only the
 * rooms nearest to one of them are drawn and the rest are folded away: a maze costs no more than a cottage.
 */
import { hierarchy, tree } from 'd3-hierarchy';
import type { Chart, Room } from '../../game/watch/discoveries.ts';

export const CELL = { width: 92, height: 74 } as const;
const MARGIN = { top: 26, side: 6 } as const;
/** Rooms are unfolded, nearest first, until there are this many. */
const COMFORTABLE_ROOMS = 30;
const MOST_SIBLINGS = 40;
const MOST_ANCESTORS = 16;

export interface PlacedRoom extends Room {
  /** Of the top centre of its cell. */
  readonly x: number;
  readonly y: number;
  readonly depth: number;
  readonly above: { readonly x: number; readonly y: number } | undefined;
  /** The passage from its parent is part of the way from home to the player. */
  readonly onTheWay: boolean;
  /** How many of its known rooms are not drawn. */
  readonly folded: number;
}

export interface Layout {
  /** Each parent is followed by its descendants. */
  readonly rooms: readonly PlacedRoom[];
  readonly width: number;
  readonly height: number;
}

const byName = new Intl.Collator(undefined, { numeric: true });

export function layOut(chart: Chart, focusId: string): Layout {
  const byId = new Map(chart.rooms.map((room) => [room.id, room]));
  const inside = new Map<string | undefined, Room[]>(chart.rooms.map(({ id }) => [id, []]));
  for (const room of chart.rooms) inside.get(room.parent)?.push(room);
  const childrenOf = (room: Room): Room[] => inside.get(room.id) ?? [];
  const lineage = (id: string): Room[] => {
    const found = [];
    for (let room = byId.get(id); room; room = byId.get(room.parent ?? '')) found.push(room);
    return found;
  };

  const spine = lineage(byId.has(focusId) ? focusId : chart.here).slice(0, MOST_ANCESTORS);
  const top = spine.at(-1);
  if (!top) return { rooms: [], width: 0, height: 0 };
  const drawn = chooseRooms(spine, childrenOf);
  const [fromHome, fromHere] = [new Set(lineage(chart.home)), new Set(lineage(chart.here))];

  const drawnChildren = (room: Room): Room[] =>
    childrenOf(room)
      .filter((child) => drawn.has(child))
      .sort((a, b) => byName.compare(a.name, b.name));
  const root = tree<Room>()
    .nodeSize([CELL.width, CELL.height])
    .separation(() => 1)(hierarchy(top, drawnChildren));
  const columns = root.descendants().map(({ x }) => x);
  const left = Math.min(...columns) - CELL.width / 2 - MARGIN.side;
  const place = ({ x, y }: { x: number; y: number }): { x: number; y: number } => ({ x: x - left, y: y + MARGIN.top });

  const rooms: PlacedRoom[] = [];
  root.eachBefore((node) =>
    rooms.push({
      ...node.data,
      ...place(node),
      depth: node.depth,
      above: node.parent ? place(node.parent) : undefined,
      onTheWay: fromHome.has(node.data) !== fromHere.has(node.data),
      folded: childrenOf(node.data).length - (node.children?.length ?? 0),
    }),
  );
  const width = Math.max(...columns) - left + CELL.width / 2 + MARGIN.side;
  return { rooms, width, height: MARGIN.top + (root.height + 1) * CELL.height };
}

/** `spine` runs from the room in focus up to the top. That room is always unfolded; the others, while there is space. */
function chooseRooms(spine: readonly Room[], childrenOf: (room: Room) => Room[]): Set<Room> {
  const drawn = new Set(spine);
  // A Set's loop also meets what is added on the way, which makes this a walk by distance.
  for (const room of drawn) {
    const hidden = childrenOf(room).filter((child) => !drawn.has(child));
    if (room !== spine[0] && drawn.size + hidden.length > COMFORTABLE_ROOMS) continue;
    for (const child of hidden.slice(0, MOST_SIBLINGS)) drawn.add(child);
  }
  return drawn;
}
