import type { Locator } from '@playwright/test';
import { expect, test, UNCACHED } from './support/player.ts';

test.use(UNCACHED);

const FINGER = 44;

const boxOf = async (locator: Locator) => (await locator.boundingBox())!;

test('the bar’s keys fit a finger, on a phone and on a tablet @phone', async ({ player, page }) => {
  await player.open('sampler');
  const keys = await page.getByRole('group', { name: 'Extra keys' }).getByRole('button').all();
  expect(keys).toHaveLength(12);
  for (const [width, height] of [
    [360, 740],
    [740, 360],
    [820, 1180],
  ]) {
    await page.setViewportSize({ width, height });
    for (const key of keys) {
      await expect(key).toBeInViewport({ ratio: 1 });
      const box = await boxOf(key);
      expect(Math.min(box.width, box.height)).toBeGreaterThanOrEqual(FINGER);
    }
  }
});

for (const [locale, height] of [
  ['en', 740],
  ['en', 640],
  ['fr', 640],
  ['it', 640],
  ['es', 640],
  ['de', 640],
] as const) {
  test.describe(`at 360 by ${height}, in ${locale}`, () => {
    test.use({ locale, viewport: { width: 360, height }, reducedMotion: 'reduce' });
    test('the first chapter’s tasks are in view without scrolling @phone', async ({ player, page }) => {
      await player.open();
      await expect(page.locator('.welcome')).toBeInViewport({ ratio: 1 });
      await expect(page.locator('.welcome .row .button').last()).toBeInViewport({ ratio: 0.99 });
      for (let mission = 1; mission <= 7; mission++) {
        await player.isOnMission(mission);
        await expect(player.goal.locator('.goal-task')).toBeInViewport({ ratio: 0.99 });
        await expect(page.locator('.key-bar')).toBeInViewport({ ratio: 0.99 });
        expect(await page.locator('.xterm-rows > div').count()).toBeGreaterThanOrEqual(3);
        await player.run('gsh skip <<< gsh');
      }
    });
  });
}

for (const height of [740, 400]) {
  test(`a success leaves the terminal uncovered, in a height of ${height} @phone`, async ({ player, page }) => {
    await page.setViewportSize({ width: 360, height });
    await player.open('sampler');
    await player.run('touch knock');
    const measured = page.waitForFunction(() => {
      const [card, terminal] = ['.celebration', '.emulator-holder'].map((selector) =>
        document.querySelector(selector)?.getBoundingClientRect(),
      );
      return card && terminal && { top: card.top, gap: terminal.top - card.bottom };
    });
    await player.run('gsh check');
    const { top, gap } = (await (await measured).jsonValue())!;
    expect(top).toBeGreaterThanOrEqual(0);
    expect(gap).toBeGreaterThanOrEqual(0);
  });
}

test.describe('in German', () => {
  test.use({ locale: 'de', userAgent: 'Mozilla/5.0 (X11; Linux x86_64)' });
  test('the help’s longest keys stay clear of their meanings @phone', async ({ player }) => {
    await player.open('sampler');
    const help = await player.openDialog('Hilfe');
    const key = help.locator('kbd', { hasText: 'Strg+Umschalt+F' });
    await key.scrollIntoViewIfNeeded();
    const [keyBox, meaning] = [await boxOf(key), await boxOf(help.getByText('Im Terminal suchen'))];
    expect(keyBox.x + keyBox.width).toBeLessThan(meaning.x);
  });
});
