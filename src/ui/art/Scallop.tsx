/** An open scallop with its pearl: the reward for a mission. */
import type { ReactElement } from 'react';
import './art.css';

export function Scallop(): ReactElement {
  return (
    <svg className="scallop" viewBox="0 0 80 80" aria-hidden="true">
      <g className="scallop-lid">
        <path
          className="keep-roof"
          d="M30 56 9 38c-4-6 0-12 5-12-1-8 6-13 12-10 3-9 25-9 28 0 6-3 13 2 12 10 5 0 9 6 5 12L50 56z"
        />
        <path className="keep-line" d="M35 54 14 26m23 27L26 16m14 37V10m3 43 11-37m-9 38 21-28" />
      </g>
      <path className="keep-wall" d="M10 56c14-6 46-6 60 0-3 11-16 17-30 17s-27-6-30-17z" />
      <path className="keep-line" d="M10 56c14 8 46 8 60 0M27 62l4 10m9-10v11m13-11-4 10" />
      <circle className="scallop-pearl" cx="40" cy="49" r="10" />
      <path className="scallop-sparks" d="M8 8v10M3 13h10M71 4v8m-4-4h8M76 46v6m-3-3h6" />
    </svg>
  );
}
