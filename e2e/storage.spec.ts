/** Browsers that do not keep the game. */
import { readSaveFile } from '../src/saves/save-file.ts';
import { expectAccessibleInBothThemes } from './support/axe.ts';
import { downloaded, reload, saveStatus, visit } from './support/game-menu.ts';
import { ownSite, packOf, stepFiles } from './support/own-site.ts';
import { expect, Player, test } from './support/player.ts';
import { withProfile } from './support/windows.ts';

const BLOCK = 2;

async function exportFromBanner({ page }: Player) {
  const button = page.getByRole('alert').getByRole('button', { name: 'Export' });
  return readSaveFile((await downloaded(page, () => button.click())).buffer);
}

test('with the storage full, the game goes on, says so, and offers the export', async ({ player, context }) => {
  const site = await ownSite(packOf(stepFiles(3)));
  const browser = await context.newCDPSession(player.page);
  await browser.send('Storage.overrideQuotaForOrigin', { origin: new URL(site.url).origin, quotaSize: 1_000_000 });
  await visit(player, site.url);
  await player.run('head -c 20M /dev/urandom > large', 'touch made-1; gsh check');
  await player.isOnMission(2);
  const alert = player.page.getByRole('alert');
  await expect(alert).toContainText('not being saved');
  const { buffer } = await downloaded(player.page, () => alert.getByRole('button', { name: 'Export' }).click());
  expect(buffer.length).toBeGreaterThan(20_000_000);
  await player.run('rm large');
  await expect(saveStatus(player.page)).toHaveAttribute('data-saving', 'saved');
  await reload(player);
  await player.isOnMission(2);
});

test('in a browser set to refuse site data, the game goes on, says so, and offers the export', async () => {
  const site = await ownSite(packOf(stepFiles(3)));
  await withProfile({ profile: { default_content_setting_values: { cookies: BLOCK } } }, async (context) => {
    const errors: string[] = [];
    const player = new Player((await context.newPage()).on('pageerror', ({ message }) => errors.push(message)));
    await visit(player, site.url);
    await expect(player.page.getByRole('alert')).toContainText('refuses to store it');
    await expect(saveStatus(player.page)).toContainText('Not saved');
    await player.run('touch made-1; gsh check');
    await player.isOnMission(2);
    const settings = await player.openDialog('Settings');
    await settings.getByLabel('Screen-reader mode').check();
    await player.press('Escape');
    expect((await exportFromBanner(player)).label.passed).toBe(1);
    expect(errors).toEqual([]);
  });
});

test('a private window says that it will not keep the game, and offers the export @both', async ({ browser }) => {
  const site = await ownSite(packOf(stepFiles(3)));
  let player: Player;
  // On a busy machine the signs can be misread. A new window is examined anew.
  await expect(async () => {
    player = new Player(await (await browser.newContext()).newPage());
    await visit(player, site.url);
    await player.run('touch made-1; gsh check');
    await expect(player.page.getByRole('alert')).toContainText('private window', { timeout: 30_000 });
  }).toPass();
  await expectAccessibleInBothThemes(player.page, test.info().title);
  expect((await exportFromBanner(player)).label.passed).toBe(1);
  await player.page.getByRole('button', { name: 'Got it' }).click();
  await expect(player.page.getByRole('alert')).toBeHidden();
  await expect(saveStatus(player.page)).toHaveAttribute('title', 'Not saved');
  await reload(player);
  await player.isOnMission(2);
});
