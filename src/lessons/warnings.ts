import { readDetails } from '../packs/metadata.ts';
import type { Pack } from '../packs/pack.ts';

/** For each mission of a list, those that it needs and that do not come before it. */
export function missingPredecessors(pack: Pack, missions: readonly string[]): Map<string, string[]> {
  const before = new Set<string>();
  const missing = new Map<string, string[]>();
  for (const id of missions) {
    const absent = readDetails(pack, id, []).after.filter((needed) => !before.has(needed));
    if (absent.length) missing.set(id, absent);
    before.add(id);
  }
  return missing;
}
