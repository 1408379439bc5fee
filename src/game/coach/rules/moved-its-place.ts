import { say } from '../../../base/words.ts';
import { code, pointOut } from '../advice.ts';
import { wayBack } from '../mending.ts';
import type { SilentRule } from '../scene.ts';
import { operandsOf } from '../typed.ts';

/** `mv oar FROM TO`. */
export const movedItsPlace: SilentRule = (scene) => {
  const [command, other] = scene.commands;
  if (command?.name !== 'mv' || other || operandsOf(command).length !== 3) return undefined;
  const moves = scene.line.changes.filter((change) => change.type === 'moved');
  const place = moves.find(({ inode }) => moves.some(({ from }) => from.directory === inode));
  if (!place) return undefined;
  return pointOut(
    say('`mv` moves every name but the last, so {name} has moved too.', { name: code(place.at.name) }),
    wayBack(scene),
  );
};
