/**
 * Puts the rooms of a chart in rows, each under its parent as `tree` does. Only the rooms nearest to one of them are
 * drawn and the rest are folded away: a maze costs no more than a cottage.
 */
import type { Chart, Room } from '../../game/watch/discoveries.ts';
import type { Thing } from '../../game/watch/things.ts';

/** Rooms are unfolded, nearest first, until there are this many. */
const COMFORTABLE_ROOMS = 36;
const MOST_SIBLINGS = 100;
const MOST_ANCESTORS = 12;
/** More files than this fold into a count: those of the room in focus in part, and those of another all but the news. */
const CROWD = { inFocus: 10, elsewhere: 4 };
/** In rows. The player's room has a flag under its name. */
export const HEIGHTS = { file: 0.75, here: 1.5 };

export interface PlacedRoom extends Room {
  readonly row: number;
  readonly depth: number;
  readonly parentRow: number | undefined;
  /** The passage from its parent is part of the way from home to the player. */
  readonly onTheWay: boolean;
  /** How many of its known rooms are not drawn. */
  readonly folded: number;
  /** `things` are those that are drawn, and these the rest. */
  readonly foldedFiles: number;
}

const byName = new Intl.Collator(undefined, { numeric: true });

/** With `whole`, the room in focus shows all that it holds, however much that is. */
export function layOut(chart: Chart, focusId: string, whole = false): PlacedRoom[] {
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
  if (!top) return [];
  const drawn = chooseRooms(spine, childrenOf, whole ? Infinity : MOST_SIBLINGS);
  const [fromHome, fromHere] = [new Set(lineage(chart.home)), new Set(lineage(chart.here))];

  const rooms: PlacedRoom[] = [];
  let nextRow = 0;
  const place = (room: Room, depth: number, parentRow?: number): void => {
    const children = childrenOf(room).filter((child) => drawn.has(child));
    const row = nextRow;
    const things = chooseThings(room, room === spine[0] ? (whole ? Infinity : CROWD.inFocus) : 0);
    const foldedFiles = room.files - things.filter(({ news }) => news?.type !== 'gone').length;
    nextRow += (room.id === chart.here ? HEIGHTS.here : 1) + (things.length + Math.sign(foldedFiles)) * HEIGHTS.file;
    const onTheWay = fromHome.has(room) !== fromHere.has(room);
    rooms.push({
      ...room,
      things,
      foldedFiles,
      row,
      depth,
      parentRow,
      onTheWay,
      folded: childrenOf(room).length - children.length,
    });
    for (const child of children.sort((a, b) => byName.compare(a.name, b.name))) place(child, depth + 1, row);
  };
  place(top, 0);
  return rooms;
}

function chooseThings({ things }: Room, most: number): Thing[] {
  const isFew = things.length <= CROWD.elsewhere;
  const chosen =
    most || isFew ? things.slice(0, most || undefined) : things.filter(({ news }) => news).slice(0, CROWD.elsewhere);
  return chosen.sort((a, b) => byName.compare(a.name, b.name));
}

/** `spine` runs from the room in focus up to the top. That room is always unfolded; the others, while there is space. */
function chooseRooms(spine: readonly Room[], childrenOf: (room: Room) => Room[], mostSiblings: number): Set<Room> {
  const drawn = new Set(spine);
  // A Set's loop also meets what is added on the way, which makes this a walk by distance.
  for (const room of drawn) {
    const hidden = childrenOf(room).filter((child) => !drawn.has(child));
    if (room !== spine[0] && drawn.size + hidden.length > COMFORTABLE_ROOMS) continue;
    for (const child of hidden.slice(0, mostSiblings)) drawn.add(child);
  }
  return drawn;
}
