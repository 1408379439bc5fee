/** Line icons on a 24-pixel grid. They go with a label, and are hidden from screen readers. */
import type { ReactElement } from 'react';

const PATHS = {
  check: 'm5 12.5 4.5 4.5L19 7.5',
  close: 'M6 6l12 12M18 6 6 18',
  hint: 'M10 5a2 2 0 0 1 4 0M9 5h6l2 4H7zM8 9l1 9h6l1-9M7 21h10l-2-3H9zM12 12v3',
  reset: 'M5 12a7 7 0 1 0 2.2-5.1L4.5 9.5m0-5v5h5',
  undo: 'M9 5 4 10l5 5M4 10h10a5 5 0 0 1 0 10h-3',
  stop: 'M7 7h10v10H7z',
  goal: 'M6 21V4m0 1c4-2.5 7 2.5 12 0v8c-5 2.5-8-2.5-12 0',
  map: 'M9 4 3 6v14l6-2 6 2 6-2V4l-6 2zm0 0v14m6-12v14',
  xray: 'M4 8V4h4m8 0h4v4m0 8v4h-4m-8 0H4v-4M12 7v10m-3.5-7.5h7m-7 3h7m-6 3h5',
  git: 'M7 7.5a2 2 0 1 0 0-4 2 2 0 0 0 0 4zm0 13a2 2 0 1 0 0-4 2 2 0 0 0 0 4zm10-10a2 2 0 1 0 0-4 2 2 0 0 0 0 4zM7 7.5v9m10-6c0 4-10 2-10 6',
  jobs: 'M2 12h4l3-7 5 14 3-7h5',
  journey: 'M12 21a9 9 0 1 0 0-18 9 9 0 0 0 0 18zm4-13-2.5 5.5L8 16l2.5-5.5z',
  notebook: 'M12 6c-2-1.5-5-2-9-1.5v14c4-.5 7 0 9 1.5 2-1.5 5-2 9-1.5v-14c-4-.5-7 0-9 1.5zm0 0v14',
  treasure: 'M3 19v-9a5 5 0 0 1 5-5h8a5 5 0 0 1 5 5v9zm0-7h7m4 0h7m-11-2h4v5h-4z',
  settings: 'M4 7h9m4 0h3M4 17h3m4 0h9M15 5a2 2 0 1 0 0 4 2 2 0 0 0 0-4zM9 15a2 2 0 1 0 0 4 2 2 0 0 0 0-4z',
  help: 'M12 21a9 9 0 1 0 0-18 9 9 0 0 0 0 18zM9.5 9.5a2.5 2.5 0 1 1 3.8 2.1c-.8.5-1.3 1-1.3 1.9m0 3v.1',
  search: 'M10.5 17a6.5 6.5 0 1 0 0-13 6.5 6.5 0 0 0 0 13zm4.8-1.7L20 20',
  up: 'm6 15 6-6 6 6',
  down: 'm6 9 6 6 6-6',
  clock: 'M12 21a8 8 0 1 0 0-16 8 8 0 0 0 0 16zm0-12v4l2.5 2M10 2h4',
  warning: 'M12 4 2.5 20h19zm0 6v4.5m0 2.5v.1',
  skip: 'm5 6 8 6-8 6zm12 0v12',
  minus: 'M6 12h12',
  plus: 'M6 12h12m-6-6v12',
  pause: 'M9 6v12m6-12v12',
  play: 'm8 5 11 7-11 7z',
  save: 'M12 3 5 6v6c0 4 3 7.5 7 9 4-1.5 7-5 7-9V6zm-3 9 2.2 2.2L15.5 10',
  person: 'M12 12a4 4 0 1 0 0-8 4 4 0 0 0 0 8zm-7.5 8c.8-3.3 3.6-5 7.5-5s6.7 1.7 7.5 5',
  teacher: 'M12 5 2 9.5 12 14l10-4.5zM6 11.5V16c3 3 9 3 12 0v-4.5m4-2V15',
  expand: 'M4 9V4h5m6 0h5v5m0 6v5h-5m-6 0H4v-5',
  grip: 'M9 6v.1M9 12v.1M9 18v.1M15 6v.1M15 12v.1M15 18v.1',
} as const;

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): ReactElement {
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
