import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import { existing } from '../mending.ts';
import type { Rule } from '../scene.ts';
import { spanning } from '../typed.ts';

/** `LS`, `Cd`. */
export const commandCapitals: Rule = (trouble) => {
  const { command, isUnknown, knownCommands, room } = trouble;
  const small = command?.name.toLowerCase() ?? '';
  if (!isUnknown || !command || !knownCommands.has(small) || (room.has(command.name) && command.words.length === 1))
    return undefined;
  const typed = trouble.text.slice(command.span.pos, command.span.end);
  // With Caps Lock on, the rest is wrong too.
  const words = command.words.map(({ text }, index) =>
    index && typed !== typed.toUpperCase() ? text : index ? (existing(trouble, text) ?? text.toLowerCase()) : small,
  );
  const [first, last = first] = [command.words[0], command.words.at(-1)];
  return (
    first &&
    last &&
    fix(say('Commands are written in small letters'), command.with(spanning(first, last), words.join(' ')))
  );
};
