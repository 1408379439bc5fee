/** Browsers that do not keep the game. */
import { readSaveFile } from '../src/saves/save-file.ts';
import { expectAccessibleInBothThemes } from './support/axe.ts';
import { chooseInMenu, downloaded, reload, saveStatus, visit } from './support/game-menu.ts';
import { beforeTheWorker, ownSite, packOf, stepFiles } from './support/own-site.ts';
import { expect, Player, test, UNCACHED } from './support/player.ts';
import { withProfile } from './support/windows.ts';

test.use(UNCACHED);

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

/** Keeps the connections of the game's worker where a test can reach them. */
const KEEP_CONNECTIONS = `const open = IDBFactory.prototype.open;
self.connections = [];
IDBFactory.prototype.open = function (...args) {
  const request = open.apply(this, args);
  request.addEventListener('success', () => connections.push(request.result));
  return request;
}`;

test('a connection that is closed without a word is opened again', async ({ player, page }) => {
  const site = await ownSite(packOf(stepFiles(3)), beforeTheWorker(KEEP_CONNECTIONS));
  await visit(player, site.url);
  await player.run('touch made-1; gsh check');
  expect(await page.workers()[0].evaluate('connections.map((connection) => connection.close()).length')).toBe(1);
  await player.run('touch made-2; gsh check');
  await expect(saveStatus(page)).toHaveAttribute('data-saving', 'saved');
  await reload(player);
  await player.isOnMission(3);
});

for (const [how, erase] of Object.entries({
  cleared: async (page) =>
    (await page.context().newCDPSession(page)).send('Storage.clearDataForOrigin', {
      origin: new URL(page.url()).origin,
      storageTypes: 'indexeddb',
    }),
  deleted: (page) =>
    page.evaluate(() => new Promise((resolve) => (indexedDB.deleteDatabase('shellkeep /').onsuccess = resolve))),
})) {
  test(`a database that is ${how} gets the whole game again`, async ({ player, page }) => {
    const site = await ownSite(packOf(stepFiles(3)));
    await visit(player, site.url);
    await player.run('echo early > kept', 'touch made-1; gsh check');
    await erase(page);
    await player.run('touch made-2; gsh check');
    await expect(saveStatus(page)).toHaveAttribute('data-saving', 'saved');
    await chooseInMenu(page, 'Saved games');
    await expect(page.getByText('2 of 3 missions')).toBeVisible();
    await reload(player);
    await player.isOnMission(3);
    await player.run('cat kept');
    await player.sees(/^early$/m);
  });
}

test.describe('in Safari', () => {
  test.use({
    userAgent: 'Mozilla/5.0 (Macintosh) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.0 Safari/605.1.15',
  });

  test('the player hears once of the seven days, and the menu goes on saying it @both', async ({ player, page }) => {
    await player.open('sampler');
    await player.run('true');
    await expect(page.getByRole('alert')).toContainText(/seven days.*Home Screen/);
    await expectAccessibleInBothThemes(page, 'seven days');
    await reload(player);
    await player.run('touch knock', 'gsh check');
    await expect(saveStatus(page)).toHaveAttribute('data-saving', 'saved');
    await expect(page.getByRole('alert')).toBeHidden();
    await saveStatus(page).click();
    await expect(page.getByRole('dialog')).toContainText('seven days');
  });
});
