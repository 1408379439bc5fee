import { expect, test, UNCACHED } from './support/player.ts';

test.use(UNCACHED);

test('jobs show as a tree, running or stopped, while there are any @both', async ({ player, page }) => {
  await player.open('sampler');
  await expect(page.locator('#jobs')).toHaveCount(0);
  await player.run("sh -c 'sleep 1000; :' &");
  const jobs = page.locator('.job');
  await expect(jobs).toHaveText([/\d+ sh -c .* background/, /\d+ sleep 1000 background/]);
  await expect(jobs.last()).toHaveAttribute('aria-level', '2');
  await player.show('Processes');
  await expect(jobs.last()).toBeInViewport();
  await player.start('fg');
  await expect(jobs.last()).toContainText('foreground');
  await player.untilPrompt(() => player.press('Control+z'));
  await expect(jobs).toContainText(['stopped', 'stopped']);
  await player.run('kill -9 %1');
  await expect(page.locator('#jobs')).toHaveCount(0);
});
