/** The credits and licences page. */
import { loadPrograms } from '../src/cli/programs.ts';
import { expectAccessible } from './support/axe.ts';
import { expect, test, UNCACHED } from './support/player.ts';

test.use(UNCACHED);

test('the help leads to the licences, and the game stays open', async ({ player, page }) => {
  await player.open('sampler');
  await page.getByRole('button', { name: 'Help' }).click();
  const opened = page.context().waitForEvent('page');
  await page.getByRole('link', { name: 'Credits and licences' }).click();
  await expect((await opened).getByRole('heading', { level: 1 })).toHaveText('Credits and licences');
  await player.ready();
});

test('it lists every program, and the libraries of each bundle @both', async ({ page }) => {
  await page.goto('licences.html');
  const row = (name: string) => page.locator('li').filter({ has: page.getByText(name, { exact: true }) });
  const card = (name: string) => page.locator('.card').filter({ has: row(name) });

  await expect(page.locator('meta[http-equiv=Content-Security-Policy]')).toHaveAttribute('content', /default-src/);
  await expect(page.getByRole('link', { name: 'GameShell' })).toHaveAttribute('href', /phyver\/GameShell$/);
  for (const { name, version, licence, source } of loadPrograms().catalogue.packages) {
    await expect(row(name)).toContainText(`${version} ${licence}`);
    await expect(row(name).getByRole('link')).toHaveAttribute('href', source);
  }
  // From the page, its styles, a worker, the service worker and the command.
  await expect(card('react')).toContainText('Permission is hereby granted');
  await expect(card('@fontsource/fraunces')).toContainText('SIL OPEN FONT LICENSE');
  await expect(card('@wasmer/sdk')).toContainText(/Modified MIT License[^]*prominently[^]*acorn/);
  await expect(card('workbox-core')).toContainText('Google');
  await expect(row('commander')).toContainText('MIT');
  await expect(page.locator('li:not(:has(a[href^="http"]))')).toHaveCount(0);
  // The SDK depends on it, but it is under the AGPL and must stay out.
  await expect(page.getByText('wisp-js')).toHaveCount(0);

  await card('bash').getByText('Licence text').click();
  await expect(card('bash').getByText(/GNU GENERAL PUBLIC LICENSE[^]*<year>/)).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
  await expectAccessible(page, 'licences');
});
