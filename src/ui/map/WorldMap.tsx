/** The directories and files that the player has found. To a screen reader it is a nested list. */
import { Fragment, type ReactElement, useEffect, useMemo, useRef, useState } from 'react';
import type { Chart } from '../../game/watch/discoveries.ts';
import { CompassRose } from '../art/CompassRose.tsx';
import { Icon } from '../art/Icon.tsx';
import { useTexts } from '../language/texts.ts';
import { Phrase } from '../widgets/Phrase.tsx';
import { useGliding } from '../widgets/gliding.ts';
import { HEIGHTS, layOut, type PlacedRoom } from './layout.ts';
import { RoomMark } from './RoomMark.tsx';
import { mapTexts } from './texts.ts';
import type * as Things from './Things.tsx';
import './map.css';

/** In pixels. A room's mark is a square as high as its row. */
const ROW = 32;
const INDENT = 25;
const CORNER = 8;
/** What the room in focus needs, for its name and its flag. */
const ROOM_WIDTH = 190;

function passageTo({ row, depth, parentRow }: PlacedRoom): string {
  if (parentRow === undefined) return '';
  const [x, y] = [(depth - 1) * INDENT + ROW / 2, (row + 0.6) * ROW];
  return `M${x} ${(parentRow + 1) * ROW - 1}V${y - CORNER}q0 ${CORNER} ${CORNER} ${CORNER}H${depth * INDENT + 6}`;
}

function RoomItem({ room, chart, onUnfold }: { room: PlacedRoom; chart: Chart; onUnfold: () => void }): ReactElement {
  const texts = useTexts(mapTexts);
  const [isHome, isHere] = [room.id === chart.home, room.id === chart.here];
  const notes = [room.locked && texts.locked, room.link ? texts.link : !room.visited && texts.unvisited].filter(
    Boolean,
  );
  return (
    <li
      className="room"
      aria-level={room.depth + 1}
      aria-current={isHere ? 'location' : undefined}
      data-visited={room.visited}
      data-link={room.link}
      title={[room.name, ...notes].join(', ')}
      style={{ height: ROW * (isHere ? HEIGHTS.here : 1), marginLeft: room.depth * INDENT }}
    >
      <RoomMark room={room} isHome={isHome} />
      <span className="room-name">{isHome ? '~' : room.name}</span>
      {isHome && !isHere && <span className="room-note">{texts.home}</span>}
      {notes.length > 0 && <span className="visually-hidden">, {notes.join(', ')}</span>}
      {isHere && <span className="room-flag">{texts.here}</span>}
      {room.folded > 0 && (
        <button
          type="button"
          className="room-fold"
          aria-label={texts.unfold({ count: room.folded, name: room.name })}
          onClick={onUnfold}
        >
          +{room.folded}
        </button>
      )}
    </li>
  );
}

/** What draws files is fetched when there first is one. */
function useThings(isWanted: boolean): typeof Things | undefined {
  const [things, setThings] = useState<typeof Things>();
  useEffect(() => {
    if (isWanted) import('./Things.tsx').then(setThings, () => {});
  }, [isWanted]);
  return things;
}

export function WorldMap({ chart }: { chart: Chart }): ReactElement {
  const texts = useTexts(mapTexts);
  const view = useRef<HTMLDivElement>(null);
  // Looking elsewhere lasts until the player moves.
  const [look, setLook] = useState<{ at: string; from: string }>();
  if (look && look.from !== chart.here) setLook(undefined);
  const focus = look?.at ?? chart.here;
  const rooms = useMemo(() => layOut(chart, focus, look !== undefined), [chart, focus, look]);
  const glides = useGliding<HTMLDivElement>();
  const [chosen, choose] = useState<string>();
  const items = useThings(chart.rooms.some(({ things }) => things.length));
  const thing = rooms.flatMap(({ things }) => things).find(({ id, news }) => id === chosen && news?.type !== 'gone');
  const { row = 0, depth = 0 } = rooms.find(({ id }) => id === focus) ?? {};

  // The room in focus goes above the middle, since what it holds is drawn below it.
  useEffect(() => {
    const element = view.current;
    if (!element) return;
    const follow = new ResizeObserver(() =>
      element.scrollTo({
        left: Math.max(0, depth * INDENT - Math.max(0, element.clientWidth - ROOM_WIDTH)),
        top: (row + 0.5) * ROW - element.clientHeight / 3,
      }),
    );
    follow.observe(element);
    return () => follow.disconnect();
  }, [row, depth, rooms.length]);

  return (
    <section className="card map" data-panel="map" aria-labelledby="map-title">
      <div className="map-head">
        <h2 className="eyebrow" id="map-title">
          <Icon name="map" />
          {texts.title}
        </h2>
        {focus !== chart.here && (
          <button type="button" className="button" onClick={() => setLook(undefined)}>
            {texts.back}
          </button>
        )}
      </div>
      <CompassRose />
      <div className="map-view" ref={view} tabIndex={0} role="group" aria-labelledby="map-title">
        <div className="map-sheet" ref={glides}>
          <svg className="passages" aria-hidden="true">
            <path d={rooms.map(passageTo).join('')} />
            <path className="way" d={rooms.map((room) => (room.onTheWay ? passageTo(room) : '')).join('')} />
          </svg>
          <ul>
            {rooms.map((room) => {
              const unfold = (): void => setLook({ at: room.id, from: chart.here });
              const style = { height: ROW * HEIGHTS.file, marginLeft: (room.depth + 1) * INDENT + 4 };
              const more = texts.moreFiles({ count: room.foldedFiles });
              return (
                <Fragment key={room.id}>
                  <RoomItem room={room} chart={chart} onUnfold={unfold} />
                  {items && (
                    <items.ThingItems
                      things={room.things}
                      level={room.depth + 2}
                      {...{ style, chosen }}
                      onChoose={choose}
                    />
                  )}
                  {room.foldedFiles > 0 && (
                    <li className="file-fold" aria-level={room.depth + 2} style={style}>
                      {look?.at === room.id ? (
                        more
                      ) : (
                        <button type="button" className="room-fold" onClick={unfold}>
                          {more}
                        </button>
                      )}
                    </li>
                  )}
                </Fragment>
              );
            })}
          </ul>
        </div>
      </div>
      {thing && items && <items.CloserLook thing={thing} onClose={() => choose(undefined)} />}
      {chart.rooms.length === 1 && !chart.rooms[0]?.files && (
        <p className="aside map-empty">
          <Phrase text={texts.empty} />
        </p>
      )}
    </section>
  );
}
