/** A site's later chapters are downloaded as they are needed. */
import { arrival, parentPath } from '../../packs/pack.ts';
import type { Call, Flow } from '../shell/call.ts';
import type { Engine, Mission } from '../state/engine.ts';

/** Returns whether the mission's files are there. If they cannot be had, the player is told. */
export function* fetchChapter(call: Call, { id }: Mission): Flow<boolean> {
  const awaited = arrival(call.engine.pack, parentPath(id) || id);
  try {
    if (awaited) yield* call.program.await(awaited);
    return true;
  } catch {
    yield* call.warn('chapterMissed');
    return false;
  }
}

/** While the player works. If this fails, it is tried again when that mission starts. */
export function fetchAhead({ pack, missions, running }: Engine): void {
  const next = running && missions[running.mission.number];
  if (next) arrival(pack, next.id)?.catch(() => {});
}
