import { expect, test } from 'vitest';
import { missions, playThrough } from './campaign.ts';

test.for(missions)('%s passes as the only mission of a list', async (id) => {
  expect(await playThrough({ entries: [id] })).toEqual([id]);
});
