import type { ListSettings } from './settings.ts';
import type { GameOptions } from '../game/state/options.ts';

/** How a game is set up by a teacher's link. */
export function optionsOfList({
  missions,
  passport,
  title,
  password,
  freeSkipping,
  hints,
  timeFactor,
}: ListSettings): GameOptions {
  return {
    entries: missions,
    mode: passport ? 'passport' : 'anonymous',
    title,
    password,
    freeSkipping,
    hints,
    timeFactor,
  };
}
