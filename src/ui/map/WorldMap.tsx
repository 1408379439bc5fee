/** The directories that the player has found. To a screen reader it is a nested list. */
import { type ReactElement, useEffect, useMemo, useRef, useState } from 'react';
import type { Chart } from '../../game/watch/discoveries.ts';
import { Icon } from '../art/Icon.tsx';
import { useTexts } from '../language/texts.ts';
import { Phrase } from '../widgets/Phrase.tsx';
import { CELL, layOut, type PlacedRoom } from './layout.ts';
import { RoomMark } from './RoomMark.tsx';
import { mapTexts } from './texts.ts';
import './map.css';

/** Where a passage leaves the room above, and how far it drops before it turns. */
const PASSAGE = { start: 50, turn: 62, corner: 8 };

function passageTo({ x, y, above }: PlacedRoom): string {
  if (!above) return '';
  const corner = Math.sign(x - above.x) * Math.min(PASSAGE.corner, Math.abs(x - above.x));
  const turn = above.y + PASSAGE.turn;
  return `M${above.x} ${above.y + PASSAGE.start}V${turn}H${x - corner}q${corner} 0 ${corner} ${PASSAGE.corner}V${y + 2}`;
}

function RoomItem({ room, chart, onUnfold }: { room: PlacedRoom; chart: Chart; onUnfold: () => void }): ReactElement {
  const texts = useTexts(mapTexts);
  const [isHome, isHere] = [room.id === chart.home, room.id === chart.here];
  const notes = [
    isHome && texts.home,
    room.locked && texts.locked,
    room.link ? texts.link : !room.visited && texts.unvisited,
  ].filter(Boolean);
  return (
    <li
      className="room"
      aria-level={room.depth + 1}
      aria-current={isHere ? 'location' : undefined}
      data-visited={room.visited}
      data-link={room.link}
      title={[room.name, ...notes].join(', ')}
      style={{ width: CELL.width, translate: `${room.x - CELL.width / 2}px ${room.y}px` }}
    >
      <RoomMark room={room} isHome={isHome} />
      <span className="room-name">{isHome ? '~' : room.name}</span>
      {notes.length > 0 && <span className="visually-hidden">, {notes.join(', ')}</span>}
      {isHere && <span className="room-flag">{texts.here}</span>}
      {room.folded > 0 && (
        <button
          type="button"
          className="room-fold"
          aria-label={texts.unfold(room.folded, room.name)}
          onClick={onUnfold}
        >
          +{room.folded}
        </button>
      )}
    </li>
  );
}

export function WorldMap({ chart }: { chart: Chart }): ReactElement {
  const texts = useTexts(mapTexts);
  const view = useRef<HTMLDivElement>(null);
  // Looking elsewhere lasts until the player moves.
  const [look, setLook] = useState<{ at: string; from: string }>();
  const focus = look?.from === chart.here ? look.at : chart.here;
  const { rooms, width, height } = useMemo(() => layOut(chart, focus), [chart, focus]);
  const { x = 0, y = 0 } = rooms.find(({ id }) => id === focus) ?? {};

  useEffect(() => {
    const element = view.current;
    if (!element) return;
    const centre = new ResizeObserver(() =>
      element.scrollTo({ left: x - element.clientWidth / 2, top: y + CELL.height * 0.7 - element.clientHeight / 2 }),
    );
    centre.observe(element);
    return () => centre.disconnect();
  }, [x, y, width, height]);

  return (
    <section className="card map" id="map" aria-labelledby="map-title">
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
      <div className="map-view" ref={view} tabIndex={0} role="group" aria-labelledby="map-title">
        <div className="map-sheet" style={{ width, height }}>
          <svg className="passages" width={width} height={height} aria-hidden="true">
            <path d={rooms.map(passageTo).join('')} />
            <path className="way" d={rooms.map((room) => (room.onTheWay ? passageTo(room) : '')).join('')} />
          </svg>
          <ul>
            {rooms.map((room) => (
              <RoomItem
                key={room.id}
                room={room}
                chart={chart}
                onUnfold={() => setLook({ at: room.id, from: chart.here })}
              />
            ))}
          </ul>
        </div>
      </div>
      {chart.rooms.length === 1 && (
        <p className="aside map-empty">
          <Phrase text={texts.empty} />
        </p>
      )}
    </section>
  );
}
