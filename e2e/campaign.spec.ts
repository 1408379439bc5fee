/** The campaign in the page: its task, its paths, its ready lessons, and its chapters as they are downloaded. */
import { gunzipSync } from 'node:zlib';
import { expectAccessibleInBothThemes } from './support/axe.ts';
import { reload } from './support/game-menu.ts';
import { expect, test, UNCACHED } from './support/player.ts';

test.use({ ...UNCACHED, reducedMotion: 'reduce' });

test('a branch is fetched when it is begun, and the game resumes there @both', async ({
  player,
  page,
  context,
}, info) => {
  const addresses = new Set<string>();
  context.on('request', (request) => request.url().includes('/missions-') && addresses.add(request.url()));
  const fetched = async () => {
    const bodies = [...addresses].map(async (address) => gunzipSync(await (await context.request.get(address)).body()));
    return (await Promise.all(bodies)).join('\n');
  };
  await player.open();
  await expect(player.goal.locator('.goal-task code').first()).toHaveText('Harbour');
  expect((await fetched()).match(/^Your task$/gm)).toHaveLength(7);
  await page.screenshot({ path: info.outputPath('task.png') });

  const journey = await player.openDialog('Journey');
  await expect(journey.getByRole('heading', { level: 3 })).toHaveText(['The core path', 'Branches', 'Treasures']);
  await page.screenshot({ path: info.outputPath('core.png') });
  const git = journey.locator('.chapter', { has: page.getByRole('heading', { name: 'The chart room' }) });
  await expect(git).toContainText(/8 missions · about \d+ minutes.*After: The study/);
  await git.scrollIntoViewIfNeeded();
  await page.screenshot({ path: info.outputPath('branches.png') });
  await expectAccessibleInBothThemes(page, info.title);
  await git.getByRole('button').click();
  await expect(player.goal).toContainText('git init');
  expect(await fetched()).not.toContain('Lantern blazes');
  await reload(player);
  await expect(player.goal).toContainText('git init');
  await player.run('gsh hint');
  await expect(player.goal).toContainText('Hint 1 of 3');
});

test('the builder offers ready lessons, and keeps a title that the teacher wrote', async ({ page }, info) => {
  await page.goto('#teach');
  const ready = page.getByRole('region', { name: 'Start from a ready lesson' }).getByRole('button');
  await expect(ready).toContainText(['A first hour', 'A half-day workshop', 'Scripting', 'git']);
  const title = page.getByRole('textbox', { name: 'Title' });
  await ready.first().click();
  await ready.last().click();
  await expect(title).toHaveValue(/git/);
  await expect(page.locator('.chosen > li')).toHaveCount(16);
  await page.screenshot({ path: info.outputPath('ready.png') });
  await expectAccessibleInBothThemes(page, info.title);
  await title.fill('Week 1');
  await ready.first().click();
  await expect(ready.first()).toHaveAttribute('aria-pressed', 'true');
  await expect(title).toHaveValue('Week 1');
});
