/** A room on the map: a tower that is lit once entered, a keep for home, a whirlpool for a link. */
import type { ReactElement } from 'react';
import type { Room } from '../../game/watch/discoveries.ts';

const TOWER = 'M7 29V12H5V4h5v3h3.5V4h5v3H22V4h5v8h-2v17z';
const KEEP = 'M2 29V15h3v2h3v-5l8-11 8 11v5h3v-2h3v14z';
const DOOR = 'M12 29v-8a4 4 0 0 1 8 0v8z';
const WHIRL = 'M16 17a2 2 0 0 1 4 0 4.5 4.5 0 0 1-9 0 6.5 6.5 0 0 1 12-3.5';

export function RoomMark({ room, isHome }: { room: Room; isHome: boolean }): ReactElement {
  return (
    <svg className="room-mark" viewBox="0 0 32 32" aria-hidden="true">
      {room.link ? (
        <>
          <circle className="room-wall" cx="16" cy="17" r="12" />
          <path className="room-line" d={WHIRL} />
        </>
      ) : (
        <>
          <path className="room-wall" d={isHome ? KEEP : TOWER} />
          <path className="room-door" d={DOOR} />
        </>
      )}
      {room.locked && <path className="room-lock" d="M9 19h14v11H9zm3 0v-3a4 4 0 0 1 8 0v3m-4 4v3" />}
    </svg>
  );
}
