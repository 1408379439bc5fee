import { say } from '../../../base/words.ts';
import { code, explain } from '../advice.ts';
import { joined } from '../mending.ts';
import type { SilentRule } from '../scene.ts';

/** `mv sword fish Inn`, where `sword`, `fish` and `sword fish` are all there. */
export const splitName: SilentRule = (scene) => {
  const [command, other] = scene.commands;
  const isChange = command && !other && ['mv', 'cp', 'rm'].includes(command.name) && scene.line.changes.length > 1;
  const line = isChange && joined(scene, command, ' ');
  if (!line) return undefined;
  return explain(
    say('A space ends a name, so that took several things.'),
    say('If you meant one, take that back with {back}, then use {command}.', {
      back: code(scene.hasUndo ? 'gsh undo' : 'gsh reset'),
      command: code(line),
    }),
  );
};
