/** Which of a browser's saves a player means, and where a new one goes. */
import { digest } from '../base/digest.ts';
import { isSameName } from '../base/names.ts';
import { encode } from '../base/text.ts';
import { lessonId } from '../lessons/identity.ts';
import { saveId, type SaveIdentity, type SaveLabel } from './save.ts';

/**
 * The player's games of that lesson. Earlier releases made one for each spelling of a name, so there may be several:
 * the one under this very spelling comes first, unless another has come further.
 */
export function gamesOf({ list, player }: SaveIdentity, saves: readonly SaveLabel[]): SaveLabel[] {
  const lesson = lessonId(list);
  const isExact = (save: SaveLabel): number => Number(save.player === player);
  return saves
    .filter((save) => lessonId(save.list) === lesson && isSameName(save.player, player))
    .sort((a, b) => b.passed - a.passed || isExact(b) - isExact(a) || b.savedAt - a.savedAt);
}

export function findGame(identity: SaveIdentity, saves: readonly SaveLabel[]): SaveLabel | undefined {
  return gamesOf(identity, saves).find(({ language }) => language === identity.language);
}

/** Gives an identity the place of its saved game, or else a free one. A renamed game may be in the usual place. */
export function place(identity: SaveIdentity, saves: readonly SaveLabel[]): SaveIdentity {
  const { list, language, player } = identity;
  const found = findGame(identity, saves);
  if (found) return { list, language, player: found.player, slot: saveId(found) };
  const taken = new Set(saves.map(saveId));
  let slot = saveId({ list, language, player });
  while (taken.has(slot)) slot = digest(encode(slot)).slice(0, slot.length);
  return { list, language, player, slot };
}
