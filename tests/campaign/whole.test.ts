import { expect, test } from 'vitest';
import { LANGUAGES, missions, playThrough } from './campaign.ts';

const WHOLE_GAME_TIMEOUT = 30 * 60_000;

test.for(LANGUAGES)('the whole campaign passes in %s', { timeout: WHOLE_GAME_TIMEOUT }, async (language) => {
  expect(await playThrough({ languages: [language] })).toEqual(missions);
});
