import { expect, test, UNCACHED } from './support/player.ts';

test.use(UNCACHED);

test.beforeEach(({ player }) => player.open('sampler'));

test('the journey shows what became of each mission, and leads back @both', async ({ player, page }) => {
  await player.run('touch knock', 'gsh check');
  await player.goal.getByRole('button', { name: 'Skip' }).click();
  await player.isOnMission(4);
  await expect(page.getByRole('img', { name: '1 of 5 missions passed' })).toBeVisible();

  const journey = await player.openDialog('Journey');
  await expect(journey.getByRole('heading', { level: 3 })).toHaveText(['1 The shore', '2 The keep', 'Treasures']);
  await expect(journey.locator('.stop')).toContainText([
    'passed',
    'skipped',
    /cancelled.*needs a crane/,
    'current',
    'to come',
  ]);
  await expect(journey.getByRole('region', { name: 'Treasures' })).toContainText('A speaking trumpet');
  await expect(journey.getByRole('button', { name: 'Go to The last door' })).toHaveCount(0);
  await journey.getByRole('button', { name: 'Go to Before the tide' }).click();
  await player.isOnMission(2);
  await expect(journey).toBeHidden();
});

test('the notebook keeps the commands of earlier missions @both', async ({ player }) => {
  await player.run('touch knock', 'gsh check');
  const notebook = await player.openDialog('Notebook');
  await expect(notebook.locator('.usage')).toHaveText(['touch FILEMakes an empty file.']);
  await notebook.getByRole('searchbox').fill('grep');
  await expect(notebook.locator('.usage')).toHaveCount(0);
});

test('a success is celebrated for a moment, and the end has a summary @both', async ({ player, page }) => {
  await player.run('gsh check', 'touch knock');
  const celebrated = page.waitForFunction(() =>
    /Mission passed!.*treasure/.test(document.querySelector('.celebration')?.textContent ?? ''),
  );
  await player.run('gsh check');
  await celebrated;
  await expect(player.terminal).toBeFocused();
  await expect(page.locator('.celebration')).toBeHidden();

  await player.run('gsh check', 'gsh check', 'gsh check');
  const summary = page.getByRole('dialog', { name: 'The end of the journey' });
  await expect(summary.getByRole('definition')).toHaveText(['4 / 5', '3', '1', '1']);
  await player.press('Escape');
  await expect(player.goal).toContainText('Your journey is over.');
});
