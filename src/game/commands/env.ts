/** `gsh env`: shows the game's variables. */
import { joinLines } from '../text/display.ts';
import type { Command } from './command.ts';

export const env: Command = function* (call) {
  const variables = Object.entries(call.program.env).filter(([name]) => /^(GSH_|TEXTDOMAIN|LANGUAGE$)/.test(name));
  yield* call.print(joinLines(variables.map(([name, value]) => `${name}=${value}`).sort()));
  return 0;
};
