import type { GameOptions } from '../../game/state/options.ts';
import { addonNames } from '../../packs/addons.ts';
import { listMissions } from '../../packs/mission-list.ts';
import type { Pack } from '../../packs/pack.ts';
import type { Report } from '../protocol.ts';
import { lackingForAddons } from './needs.ts';

/**
 * Tells the page if a game has add-ons, and gives the options that this browser calls for. If the page must first be
 * isolated, this never ends: the page starts anew.
 */
export async function prepareAddons(
  pack: Pack,
  options: GameOptions,
  post: (report: Report) => void,
): Promise<GameOptions> {
  const ids = listMissions(pack, options.entries).entries.map(({ id }) => id);
  if (options.withoutAddons || !addonNames(pack, ids).length) return {};
  const lacking = lackingForAddons();
  if (lacking.length) return { withoutAddons: { lacking } };
  post({ type: 'needs-addons' });
  return crossOriginIsolated ? {} : new Promise(() => {});
}
