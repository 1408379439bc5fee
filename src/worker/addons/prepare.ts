import type { GameOptions } from '../../game/options.ts';
import { addonNames } from '../../packs/addons.ts';
import { listMissions } from '../../packs/mission-list.ts';
import type { Pack } from '../../packs/pack.ts';
import type { Report } from '../protocol.ts';

/** Tells the page if a game has add-ons. If the page must first be isolated, this never ends: the page starts anew. */
export async function prepareAddons(pack: Pack, options: GameOptions, post: (report: Report) => void): Promise<void> {
  const ids = listMissions(pack, options.entries).entries.map(({ id }) => id);
  if (options.withoutAddons || !addonNames(pack, ids).length) return;
  post({ type: 'needs-addons' });
  if (!crossOriginIsolated) await new Promise(() => {});
}
