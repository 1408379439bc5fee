/** A saved game: which game it is, and the player's files. All progress is in those files, under /game. */
import * as z from 'zod/mini';
import { encode } from '../base/text.ts';
import { count, isTime } from '../base/fields.ts';
import { digest } from '../base/digest.ts';
import { defineTexts, textsOf } from '../base/words.ts';
import { contentOf } from '../lessons/identity.ts';
import { ListSettings } from '../lessons/settings.ts';
import type { World } from './world.ts';

export const SAVE_VERSION = 2;
export const LONGEST_PLAYER_NAME = 100;
const ID_LENGTH = 20;

export const SaveLabel = z.object({
  /** The list that it plays. Empty for the whole campaign. */
  list: ListSettings,
  language: z.string().check(z.maxLength(40)),
  /** Empty for a player who gave no name. */
  player: z.string().check(z.maxLength(LONGEST_PLAYER_NAME)),
  /** In milliseconds since 1970. */
  savedAt: count.check(isTime),
  /** Missions, for a list of saves to show. */
  passed: count,
  total: count,
});

/** `slot` is where a browser has the save. It stays there when its lesson is edited or its player's name corrected. */
export type SaveLabel = z.infer<typeof SaveLabel> & { readonly slot?: string };
export type SaveIdentity = Pick<SaveLabel, 'list' | 'language' | 'player' | 'slot'>;

export interface Save {
  readonly label: SaveLabel;
  readonly world: World;
}

export type SaveFault = 'foreign' | 'damaged' | 'too large' | 'newer';

export const saveFaults = defineTexts('save files', {
  foreign: 'This is not a saved game of Shellkeep.',
  damaged: 'This saved game is incomplete or damaged.',
  'too large': 'This file is too large to be a saved game.',
  newer: 'This game was saved by a newer version of Shellkeep. Update to open it.',
} satisfies Record<SaveFault, string>);

export class SaveError extends Error {
  constructor(readonly fault: SaveFault) {
    super(textsOf(saveFaults)[fault]);
  }
}

/** A save is first named after its lesson, language and player. finding.ts finds it from then on. */
export function saveId({ list, language, player, slot }: SaveIdentity): string {
  return slot ?? digest(encode([list.id ?? contentOf(list), language, player].join('\n'))).slice(0, ID_LENGTH);
}
