/** `gsh help` shows the commands that a player needs; `gsh HELP`, all of them. */
import { bareText } from '../text/display.ts';
import { type Command, page } from './command.ts';

export const help: Command = function* (call) {
  yield* page(call, bareText(`${call.engine.say('help')}\n\n${call.engine.say('helpMore')}`, call.display));
  return 0;
};

export const fullHelp: Command = function* (call) {
  yield* page(call, bareText(`${call.engine.say('help')}\n${call.engine.say('helpRest')}`, call.display));
  return 0;
};
