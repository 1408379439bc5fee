import { expect, test } from 'vitest';
import { LANGUAGES, missions, playThrough } from './campaign.ts';

/** The languages take turns. */
const plays = missions.map((id, index) => [id, LANGUAGES[index % LANGUAGES.length]]);

test.for(plays)('%s passes as the only mission of a list, in %s', async ([id, language]) => {
  expect(await playThrough({ entries: [id], languages: [language] })).toEqual([id]);
});
