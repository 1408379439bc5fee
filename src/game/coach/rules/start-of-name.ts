import { say } from '../../../base/words.ts';
import { baseName, parentPath } from '../../../packs/pack.ts';
import { code, explain, fix } from '../advice.ts';
import { mended } from '../mending.ts';
import type { Likeness } from '../room.ts';
import type { Rule } from '../scene.ts';

/** A longer name is better left to Tab than copied from here. */
const LONG_NAME = 16;

const beginsAlike: Likeness = (typed, name) =>
  typed.length > 2 && name.toLowerCase().startsWith(typed.toLowerCase().slice(0, LONG_NAME / 2));

/** `cd Harb`, and a long name that went wrong on the way. */
export const startOfName: Rule = (trouble) => {
  const { missing, room, command } = trouble;
  if (!missing || missing.isPattern || command?.isTested) return undefined;
  const typed = baseName(missing.value);
  const line = mended(trouble, (start, name) => start.length > 2 && name.startsWith(start) && name.length < LONG_NAME);
  if (line) return fix(say('That is only the start of a name, which Tab would finish'), line);
  const names = room.names(parentPath(missing.value) || '.');
  if (!names.some((name) => name.length >= LONG_NAME && beginsAlike(typed, name))) return undefined;
  return explain(
    say('There is no {name} here.', { name: code(missing.value) }),
    say('Type the start of a long name and press Tab; where it stops, add a letter and press Tab again.'),
  );
};
