import { quotedVariableFix } from '../mending.ts';
import type { SilentRule } from '../scene.ts';

/** `echo '$HOME'`. A line that is written to a file, or shown beside the value, means what it says. */
export const quotedVariable: SilentRule = (scene) => {
  const [command, other] = scene.commands.filter(({ name }) => name === 'echo' || name === 'printf');
  if (
    !command ||
    other ||
    command.pipeline.length > 1 ||
    command.redirections.length ||
    command.words.some(({ isComputed }) => isComputed)
  )
    return undefined;
  return command.words.map((word) => quotedVariableFix(scene, command, word)).find(Boolean);
};
