/** Whatever goes wrong as a game starts, the player sees why, and keeps a way in and a way to the save. */
import { readSaveFile } from '../src/saves/save-file.ts';
import { expectAccessibleInBothThemes } from './support/axe.ts';
import { chooseInMenu, downloaded, reload, visit } from './support/game-menu.ts';
import { beforeTheWorker, ownSite, packOf, stepFiles } from './support/own-site.ts';
import { expect, test } from './support/player.ts';

test.use({ serviceWorkers: 'block' });

const PACK = packOf(stepFiles(3));
const SAFE_START = { name: 'Start without my start-up files' };

test('a .bashrc that starts bash can be left out, and mended @both', async ({ player, page }) => {
  await visit(player, (await ownSite(PACK)).url);
  await player.run('echo bash >> ~/.bashrc', 'touch made-1; gsh check');
  await reload(player);
  await page.getByRole('button', SAFE_START).click();
  await player.isOnMission(2);
  await player.run('clear; cat ~/.bashrc');
  await player.sees(/^bash$/m);
  await expect(page.getByRole('alert')).toBeHidden();
  await player.run('rm ~/.bashrc', 'touch made-2; gsh check');
  await reload(player);
  await player.isOnMission(3);
});

test('a script that hangs is seen in the terminal, where Ctrl-C ends it', async ({ player, page }) => {
  const site = await ownSite(packOf({ ...stepFiles(2), 'step/2/gshrc': 'echo dawdling; while :; do :; done' }));
  await page.goto(site.url);
  await expect(page.getByRole('button', SAFE_START)).toBeVisible();
  await player.sees('dawdling');
  await expect(player.terminal).toBeFocused();
  await expectAccessibleInBothThemes(page, 'a slow start');
  await player.press('Control+c');
  await player.run('touch made-1; gsh check');
  await player.isOnMission(2);
  await expect(page.getByRole('button', SAFE_START)).toBeHidden();
});

test('a game that cannot start is exported from its card', async ({ player, page, context }) => {
  await visit(player, (await ownSite(PACK)).url);
  await player.run('touch made-1; gsh check');
  await chooseInMenu(page, 'Saved games');
  await context.route('**/files/**', (route) => route.fulfill({ status: 404 }));
  await reload(player);
  await page.getByRole('alert').getByRole('button', { name: 'Saved games' }).click();
  const file = await downloaded(page, () => page.getByRole('button', { name: 'Export' }).click());
  const { label, world } = readSaveFile(file.buffer);
  expect(label.passed).toBe(1);
  expect(JSON.stringify([...world.values()].map(({ entries }) => entries))).toContain('made-1');
});

test('a browser that refuses a program has its reason shown', async ({ page }) => {
  const refuse = `WebAssembly.compile = async () => { throw new WebAssembly.CompileError('no such delegate'); }`;
  await page.goto((await ownSite(PACK, beforeTheWorker(refuse))).url);
  await expect(page.getByRole('alert')).toContainText(/\.wasm: CompileError: no such delegate.*This browser refuses/);
});

test('a browser that lacks a part of what add-ons need has their mission cancelled with its name', async ({
  player,
}) => {
  const pack = packOf({
    ...stepFiles(2),
    'step/1/mission.json': '{ "packages": { "school/tools@1.2.3": ["encode"] } }',
  });
  await visit(player, (await ownSite(pack, beforeTheWorker('delete Atomics.waitAsync'))).url);
  await player.isOnMission(2);
  await player.sees(/cancelled[^]*lacks:\s+Atomics\.waitAsync/);
});

for (const [part, script, hash] of [
  ['first script', /assets\/index-.*\.js/, ''],
  ['main script', /assets\/main-.*\.js/, ''],
  ['script for teachers', /TeacherPage.*\.js/, '#teach'],
] as const) {
  test(`a login page in place of the ${part} leaves a message, and a way to try again`, async ({ page }) => {
    let isLoggedIn = false;
    const headers = { 'Content-Type': 'text/html', 'Cache-Control': 'max-age=86400' };
    const site = await ownSite(PACK, (path, response) => {
      const isOfPage = response.req.headers['sec-fetch-dest'] === 'script';
      return !isLoggedIn && isOfPage && script.test(path) && response.writeHead(200, headers).end('<h1>Log in</h1>');
    });
    await page.goto(site.url + hash);
    await expect(page.getByRole('alert')).toContainText('The page has not loaded');
    isLoggedIn = true;
    await page.getByRole('button', { name: 'Try again' }).click();
    await expect(page.getByRole('navigation')).toBeVisible();
    await expect(page.getByRole('alert')).toBeHidden();
  });
}

test('a panel that fails as it is drawn says so, and the terminal goes on', async ({ player, page }) => {
  await player.open('sampler');
  await page.evaluate(() => {
    Element.prototype.scrollIntoView = () => {
      throw new Error('out of ink');
    };
  });
  await player.run('gsh check');
  await expect(page.getByRole('alert')).toContainText('out of ink');
  await page.evaluate(() => (Element.prototype.scrollIntoView = () => {}));
  await player.run('touch knock', 'gsh check');
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(player.goal).toContainText('Mission 2');
});

test('a game that fails as it is drawn leads to the saved games', async ({ page }) => {
  await page.addInitScript(() => {
    const { createElement } = document;
    document.createElement = function (name) {
      if (name === 'nav') throw new Error('out of ink');
      return createElement.call(this, name);
    };
  });
  await page.goto('.');
  await expect(page.getByRole('alert')).toContainText('out of ink');
  await page.getByRole('button', { name: 'Saved games' }).click();
  await expect(page.getByRole('form', { name: 'New game' })).toBeVisible();
});
