/** `gsh welcome`: the first words of a new game. */
import { framedText } from '../text/display.ts';
import type { Command } from './command.ts';

export const welcome: Command = function* (call) {
  yield* call.print(`${framedText(call.engine.say('welcome'), 'Twinkle', call.display)}\n`);
  return 0;
};
