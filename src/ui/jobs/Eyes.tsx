/** The windows of `xeyes`: one for each of its processes. The eyes of a stopped process stand still, as under X. */
import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { EyesProcess } from '../../game/watch/jobs.ts';
import { useTexts } from '../language/texts.ts';
import { jobTexts } from './texts.ts';
import './jobs.css';

const SIZE = { width: 96, height: 64 };
const CENTRES = [25, 71];
/** How far a pupil goes from the centre of its eye. */
const REACH = { x: 11, y: 18 };

function Pair({ pid, stopped }: EyesProcess): ReactElement {
  const texts = useTexts(jobTexts);
  const picture = useRef<SVGSVGElement>(null);
  const [pointer, setPointer] = useState({ x: 0, y: SIZE.height });

  useEffect(() => {
    if (stopped) return;
    const follow = ({ clientX, clientY }: PointerEvent): void => {
      const { left = 0, top = 0 } = picture.current?.getBoundingClientRect() ?? {};
      setPointer({ x: clientX - left, y: clientY - top });
    };
    const listening = new AbortController();
    for (const type of ['pointermove', 'pointerdown'] as const) {
      addEventListener(type, follow, { signal: listening.signal });
    }
    return () => listening.abort();
  }, [stopped]);

  return (
    <div className="card eyes-window">
      <p aria-hidden="true">xeyes {pid}</p>
      <svg ref={picture} {...SIZE} role="img" aria-label={texts.eyes}>
        {CENTRES.map((x) => {
          const [dx, dy] = [pointer.x - x, pointer.y - SIZE.height / 2];
          const scale = 1 / Math.max(1, Math.hypot(dx / REACH.x, dy / REACH.y));
          return (
            <g key={x} transform={`translate(${x} ${SIZE.height / 2})`}>
              <ellipse rx="20" ry="28" />
              <circle cx={dx * scale} cy={dy * scale} r="6.5" />
            </g>
          );
        })}
      </svg>
    </div>
  );
}

export function Eyes({ processes }: { processes: readonly EyesProcess[] }): ReactElement {
  return (
    <div className="eyes">
      {processes.map((process) => (
        <Pair key={process.pid} {...process} />
      ))}
    </div>
  );
}
