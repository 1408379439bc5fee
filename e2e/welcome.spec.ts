import { expect, test, UNCACHED } from './support/player.ts';

test.use(UNCACHED);

test('the welcome names the first command, and leaves when one is entered @both', async ({ player, page }) => {
  await player.open();
  const welcome = page.getByRole('region', { name: 'Welcome ashore' });
  await expect(welcome).toContainText('Type ls and');
  await page.keyboard.type('ls\n');
  await expect(welcome).toBeHidden();
});

test('its language is the page’s and the world’s, and is remembered @both', async ({ player, page }) => {
  await player.open();
  await page.getByRole('button', { name: 'Italiano' }).click();
  await expect(player.goal).toContainText('Una voce nella teiera');
  await player.run('ls');
  await player.sees('Porto');
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('lang', 'it');
});

test.describe('in a Swiss browser', () => {
  test.use({ locale: 'fr-CH' });
  test('the page and the missions are in French', async ({ player, page }) => {
    await player.open();
    await expect(page.getByRole('button', { name: 'Vérifier' })).toBeVisible();
    await expect(player.goal).toContainText('Une voix dans la théière');
  });
});
