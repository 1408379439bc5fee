import { say } from '../../../base/words.ts';
import { Signal } from '../../../kernel/abi/signals.ts';
import { code, explain } from '../advice.ts';
import { isInGoal } from '../mending.ts';
import type { SilentRule } from '../scene.ts';

/** Ctrl-Z, which undoes or quits elsewhere. A mission that is about it needs no reminder. */
export const paused: SilentRule = (scene) => {
  const run = scene.line.runs.find(({ isStopped }) => isStopped);
  if (!run || scene.line.status !== 128 + Signal.TSTP || ['fg', 'bg'].some((word) => isInGoal(scene, word)))
    return undefined;
  return explain(
    say('Ctrl-Z has only paused {program}, which is still there.', { program: code(run.program) }),
    say('`fg` brings it back.'),
  );
};
