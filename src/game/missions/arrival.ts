/** A site's later chapters are downloaded as they are needed. */
import { chapterArrival } from '../../packs/chapter-files.ts';
import type { Call, Flow } from '../shell/call.ts';
import type { Mission } from '../state/engine.ts';

/** Returns whether the mission's files are there. If they cannot be had, the player is told. */
export function* fetchChapter(call: Call, { id }: Mission): Flow<boolean> {
  const awaited = chapterArrival(call.engine.pack, id);
  try {
    if (awaited) yield* call.program.await(awaited);
    return true;
  } catch {
    yield* call.warn('chapterMissed');
    return false;
  }
}
