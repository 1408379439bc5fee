import { say } from '../../../base/words.ts';
import { code, pointOut } from '../advice.ts';
import { ABSENT } from '../commands.ts';
import type { Rule } from '../scene.ts';

/** `python`, `ssh`. */
export const notInstalled: Rule = ({ command, isUnknown }) => {
  if (!isUnknown || !command || !ABSENT.includes(command.name)) return undefined;
  return pointOut(
    say('{name} is a real program, but this game does not have it.', { name: code(command.name) }),
    say('The goal lists the commands that you need.'),
  );
};
