/** Bernard, the hermit crab who lives in a teapot. He gives the hints. */
import type { ReactElement } from 'react';
import './art.css';

export function Bernard(): ReactElement {
  return (
    <svg className="bernard" viewBox="0 0 64 56" aria-hidden="true">
      <path className="crab-limb" d="M22 46l-4 7m12-6-2 6m10-6 2 6M19 36l-3-13m10 12 1-13" />
      <path className="teapot" d="M52 30c5-1 4-9 9-11l2 3c-3 4-1 15-11 18z" />
      <path className="teapot" d="M30 14c0-5 16-5 16 0zm5-4a3 3 0 1 1 6 0z" />
      <path className="teapot" d="M30 14h16c12 6 12 26 2 33H28c-10-7-10-27 2-33z" />
      <path className="teapot-pattern" d="M30 26q4-5 8 0t8 0 7 1" />
      <path className="keep-roof" d="M12 42c0-11 22-11 22 0 0 8-22 8-22 0z" />
      <path
        className="keep-roof"
        d="M12 44C3 46-1 36 4 30l3 6 4-5c3 4 3 9 1 13zm22 3c-1-7 6-10 11-7l-4 4 6 2c-2 5-10 6-13 1z"
      />
      <path className="crab-limb" d="M19 35l-2-9m9 9 1-9" />
      <circle className="keep-wall" cx="16" cy="23" r="4.5" />
      <circle className="keep-wall" cx="27" cy="22" r="4.5" />
      <path className="crab-pupils" d="M15.5 23h0M26.5 22h0" />
      <path className="crab-smile" d="M19 41q4 4 8 0" />
    </svg>
  );
}
