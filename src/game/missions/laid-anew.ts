/** Tells the player if starting a mission again has changed the world. What their own jobs write meanwhile does not count. */
import { Process } from '../../kernel/process/process.ts';
import type { Chore } from '../shell/agenda.ts';
import type { Snapshot } from '../state/world.ts';
import { scriptProcesses } from './hooks.ts';

/** The chores that go before the cleaning, and after the start. */
export function laidAnewChores(): { first: Chore; last: Chore } {
  /** The numbers of the inodes that the scripts have changed, if only to what they were. */
  const touched = new Set<number>();
  let before: Snapshot = new Map();
  let stop = (): void => {};
  return {
    *first(call) {
      const { kernel, world } = call.engine;
      const isScripts = scriptProcesses(call);
      before = world.snapshot();
      stop = kernel.events.on('file', ({ ino }) => {
        const { current } = kernel.scheduler;
        if (current instanceof Process && isScripts(current)) touched.add(ino);
        // A shell that dies never comes to the last chore.
        else if (!kernel.table.get(call.shellPid)) stop();
      });
    },
    *last(call) {
      stop();
      const isChanged = [...call.engine.world.snapshot()].some(([path, { ino, parent, state }]) => {
        const old = before.get(path);
        return old?.state !== state && (touched.has(ino) || (old?.ino !== ino && touched.has(parent)));
      });
      if (!isChanged) return;
      call.engine.emit({ type: 'undone' });
      yield* call.tell('worldReset');
    },
  };
}
