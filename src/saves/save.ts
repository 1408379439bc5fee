/** A saved game: which game it is, and the player's files. All progress is in those files, under /game. */
import * as z from 'zod/mini';
import { encode } from '../base/text.ts';
import { count, isTime } from '../base/fields.ts';
import { digest } from '../base/digest.ts';
import { defineTexts, textsOf } from '../base/words.ts';
import { ListSettings } from '../lessons/settings.ts';
import type { World } from './world.ts';

export const SAVE_VERSION = 1;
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

export type SaveLabel = z.infer<typeof SaveLabel>;
export type SaveIdentity = Pick<SaveLabel, 'list' | 'language' | 'player'>;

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

/** There is one save for each list, language and player. */
export function saveId({ list, language, player }: SaveIdentity): string {
  return digest(encode([listId(list), language, player].join('\n'))).slice(0, ID_LENGTH);
}

/** A list is its missions, under its title. A teacher may change its other settings, and games go on. */
export function listId({ title, missions, pack }: ListSettings): string {
  return JSON.stringify([title, missions, pack?.sha256]);
}
