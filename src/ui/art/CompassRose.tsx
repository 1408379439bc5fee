import type { ReactElement } from 'react';

export function CompassRose(): ReactElement {
  return (
    <svg className="compass-rose" viewBox="-50 -50 100 100" aria-hidden="true">
      <circle r="33" fill="none" />
      <circle r="37" fill="none" strokeWidth="3" strokeDasharray="1 6.26" />
      {[0, 90, 180, 270].map((angle) => (
        <g key={angle} transform={`rotate(${angle})`}>
          <path d="M0 0V-48L8-8z" />
          <path d="M0 0V-48L-8-8zM7-13 22-22 13-7" fill="none" />
        </g>
      ))}
    </svg>
  );
}
