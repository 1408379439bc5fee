import { say } from '../../../base/words.ts';
import { code, pointOut } from '../advice.ts';
import { wayBack } from '../mending.ts';
import type { SilentRule } from '../scene.ts';
import { operandsOf } from '../typed.ts';

/** `mkdir Hut\Loft`. */
export const lostBackslash: SilentRule = (scene) => {
  const words = scene.commands.flatMap(operandsOf).filter(({ text }) => /^[\p{L}\d.~/]+(\\[\p{L}\d.]+)+$/u.test(text));
  const made = scene.line.changes.find(
    ({ type, at }) => ['made', 'moved'].includes(type) && words.some(({ value }) => value.endsWith(at.name)),
  );
  if (!made) return undefined;
  return pointOut(
    say('The shell dropped the `\\`, and made the name {name}: paths take `/`.', { name: code(made.at.name) }),
    wayBack(scene),
  );
};
