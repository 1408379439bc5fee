import { expect, test, UNCACHED } from './support/player.ts';

test.use(UNCACHED);

test.beforeEach(async ({ player }) => {
  await player.open('sampler');
  await player.show('Map');
});

test('the map shows what was listed or visited, and nothing else @both', async ({ player, page }) => {
  const names = page.locator('.room-name');
  await expect(names).toHaveText(['~']);
  await player.run('find . -name gold; ls -R > /dev/null; grep -r gold .; : */*', 'ls');
  await expect(names).toHaveText(['~', 'Hall', 'Yard']);
  await player.run('cd Hall', 'ls');
  await expect(names).toHaveText(['~', 'Hall', 'Attic', 'Yard']);
  await expect(page.locator('.room[aria-current]')).toHaveText('HallYou are here');
  await expect(page.locator('.battlements-path')).toHaveText('~/Hall');
  await player.run('ls -A');
  await expect(names).toContainText(['.Nook']);
});

test('it follows mkdir, mv and rm, and marks locks and links @both', async ({ player, page }) => {
  const names = page.locator('.room-name');
  await player.run('mkdir -p Hut/Loft');
  await expect(names).toHaveText(['~', 'Hut', 'Loft']);
  await player.run('mv Hut Yard/Shed');
  await expect(names).toHaveText(['~', 'Yard', 'Shed', 'Loft']);
  await player.run('rm -r Yard/Shed/Loft; chmod 0 Yard/Shed; ln -s Yard Way');
  await expect(names).toHaveText(['~', 'Way', 'Yard', 'Shed']);
  await expect(page.locator('.room', { hasText: 'Shed' })).toContainText('locked');
  await expect(page.locator('.room', { hasText: 'Way' })).toContainText('link');
});

test('a maze of 1,000 rooms is drawn around the player, and unfolds @both', async ({ player, page }) => {
  await player.run('touch knock; gsh check; gsh check');
  await player.isOnMission(4);
  await player.show('Map');
  await player.run('ls -R Maze', 'cd Maze/4/2');
  await expect(page.locator('.room[aria-current]')).toHaveText('2You are here');
  await expect(page.locator('.room[aria-current]')).toBeInViewport();
  expect(await page.locator('.room').count()).toBeLessThan(60);
  await page.getByRole('button', { name: '+10: show more rooms in 9' }).last().click();
  await page.getByRole('button', { name: 'Back to me' }).click();
  await expect(page.locator('.room[aria-current]')).toBeInViewport();
});

test('a crowded room unfolds, and a look elsewhere ends when the player moves', async ({ player, page }) => {
  await player.run('mkdir -p Yard/{1..130}', 'cd Yard');
  await page.getByRole('button', { name: '+30: show more rooms in Yard' }).click();
  await expect(page.locator('.room[aria-level="3"]')).toHaveCount(130);
  await player.run('cd');
  await page.getByRole('button', { name: '+130: show more rooms in Yard' }).click();
  await expect(page.getByRole('button', { name: 'Back to me' })).toBeVisible();
  await player.run('cd Hall');
  await expect(page.locator('.room[aria-current]')).toContainText('Hall');
  await player.run('cd');
  await expect(page.locator('.room[aria-current]')).toContainText('~');
  await expect(page.getByRole('button', { name: 'Back to me' })).toBeHidden();
});
