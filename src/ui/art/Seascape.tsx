/** The keep on its rock: a spiral shell with a light at the top. Its colours follow the theme, from noon to night. */
import type { ReactElement } from 'react';
import './art.css';

const STARS = [
  [38, 40],
  [92, 92],
  [128, 26],
  [176, 64],
  [300, 22],
  [392, 104],
  [440, 34],
  [20, 128],
  [462, 140],
] as const;

/** A row of waves, which runs on past the picture to the edges of the widest window. */
const waves = (y: number, half: number): string =>
  `M-2000 ${y}q${half / 2} -9 ${half} 0${`t${half} 0`.repeat(Math.ceil(4400 / half))}V300H-2000z`;

function Keep({ lit }: { lit: boolean }): ReactElement {
  return (
    <g>
      <path className="keep-shade" d="M306 216v-62h38v62z" />
      <path className="keep-roof" d="M299 156c6-18 18-26 26-48 8 22 20 30 26 48-16 5-36 5-52 0z" />
      <path className="keep-line" d="M325 110l-12 48m12-48v49m0-49 12 48" />
      <path className="keep-shade" d="M140 218v-46h-4v-14h8v6h7v-6h8v6h7v-6h8v14h-4v46z" />
      <path className="keep-shade" d="M166 218v-30h8v5h8v-5h8v30zm124 0v-30h8v5h8v25z" />
      <path className="keep-wall" d="M230 44h20v26h-20z" />
      <path className={lit ? 'keep-window' : 'keep-gate'} d="M234 49h12v12h-12z" />
      <path className="keep-roof" d="M225 46c6-7 12-14 15-26 3 12 9 19 15 26z" />
      <path className="keep-line" d="M240 21V5" />
      <path className="keep-flag" d="M240 5c7-3 10 4 19 1l-5 5 4 4c-8 2-11-4-18-2z" />
      <path className="keep-wall" d="M217 98c-5-14 0-26 9-30l28-6c9 5 12 16 8 26z" />
      <path className="keep-stripe" d="M216 92l47-11-1 8-45 10z" />
      <path className="keep-wall" d="M202 140c-8-18-2-36 11-42l54-12c13 7 17 24 10 38z" />
      <path className="keep-stripe" d="M199 129l81-18c0 4-1 9-3 13l-75 17z" />
      <path className="keep-wall" d="M188 218c-20-26-16-66 8-79l86-18c28 16 32 66 10 97z" />
      <path className="keep-stripe" d="M176 176c40-4 90-16 127-26l2 11c-38 10-88 22-129 26z" />
      <path
        className="keep-line"
        d="M210 140c-9 22-9 52 0 76m62-89c12 24 12 62 2 89m-49-117c-4 10-4 22-1 34m31-41c5 9 6 20 4 32"
      />
      <path className="keep-window" d="M236 86v-7a4 4 0 0 1 8 0v5zM234 116v-9a6 6 0 0 1 12 0v7z" />
      <path className="keep-window" d="M218 164v-10a5 5 0 0 1 10 0v8zm34-7v-10a5 5 0 0 1 10 0v8z" />
      <path className="keep-window" d="M320 186v-10a5 5 0 0 1 10 0v10zm-169 9v-9a4 4 0 0 1 8 0v9z" />
      <path className="keep-gate" d="M221 218v-21a19 19 0 0 1 38 0v21z" />
      <path className="keep-prompt" d="m229 195 7 6-7 6m11 1h10" />
    </g>
  );
}

/** The Lantern at the tip is `lit` only at the end of the journey. */
export function Seascape({ lit = false }: { lit?: boolean }): ReactElement {
  return (
    <svg className="seascape" viewBox="0 0 480 280" aria-hidden="true">
      <g className="stars">
        {STARS.map(([x, y]) => (
          <circle key={x} cx={x} cy={y} r={x % 3 ? 1.2 : 1.9} />
        ))}
      </g>
      <circle className="sun-halo" cx="388" cy="62" r="36" />
      <circle className="sun" cx="388" cy="62" r="22" />
      <path className="cloud" d="M44 92a13 13 0 0 1 14-16 19 19 0 0 1 36-4 14 14 0 0 1 22 20z" />
      <path className="cloud" d="M372 128a10 10 0 0 1 11-13 15 15 0 0 1 29-2 10 10 0 0 1 17 15z" />
      {lit && <path className="beam" d="M240 55-160-5v110zm0 0L640-5v110z" />}
      <path className="gulls" d="M138 62q7-7 13 1 6-8 13-1m-46 56q5-5 9 1 4-6 9-1" />
      <path className="wave-far" d={waves(222, 30)} />
      <g>
        <path className="keep-wall" d="M66 216v-34c12 8 19 20 20 34zm-3 0v-26c-8 7-13 16-14 26z" />
        <path className="keep-roof" d="M43 219h50l-9 12H52z" />
      </g>
      <Keep lit={lit} />
      <path className="rock" d="m96 262 18-30 18-6 4-10h214l10 12 18 6 14 28z" />
      <path className="rock-light" d="m136 216-4 10-18 6 40-2 20-8 40 4 6-10zm124 0 8 9 44-3 22 8 26-2-10-12z" />
      <path className="steps" d="M222 216h36l8 40h-52z" />
      <path className="keep-line" d="M221 224h38m-40 8h42m-44 8h46" />
      <path className="wave-middle" d={waves(246, 30)} />
      <path className="wave-near" d={waves(264, 30)} />
    </svg>
  );
}
