/** Too long for `npm test`, so it is not named as a spec: `npm run test:campaign` runs it. */
import { missions } from '../../tests/campaign/campaign.ts';
import { expect, test } from './test.ts';

test('the whole campaign is solved by its own scripts', async ({ player, web }) => {
  await player.open();
  for (const [index, id] of missions.entries()) {
    await test.step(id, async () => {
      await player.isOnMission(index + 1);
      // The default password.
      await player.run('gsh auto <<< gsh');
      const current = await web.evaluate(() => document.getElementById('root')!.dataset.mission);
      if (index + 1 < missions.length) expect(current, await player.screen()).toBe(String(index + 2));
    });
  }
  await player.finds('.goal-over');
  const count = await web.evaluate(() => document.querySelector('.pearls-count')!.textContent);
  expect(count).toBe(`${missions.length} / ${missions.length}`);
});
