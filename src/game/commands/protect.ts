/** `gsh protect` and `gsh unprotect`: hide the game's own directories from `ls` and `find`, and show them again. */
import type { Command } from './command.ts';

function setting(on: boolean): Command {
  return function* ({ engine }) {
    engine.world.protect(on);
    return 0;
  };
}

export const protect = setting(true);
export const unprotect = setting(false);
