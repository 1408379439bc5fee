import { readyForOffline, reload, saveStatus, visit } from './support/game-menu.ts';
import { ownSite, packOf, stepFiles } from './support/own-site.ts';
import { expect, Player, test } from './support/player.ts';

test('with the server stopped, a cold start plays on, and runs nano and man for the first time', async ({
  player,
  context,
}) => {
  const site = await ownSite(packOf(stepFiles(3)));
  await visit(player, site.url);
  await player.run('touch made-1; gsh check');
  await readyForOffline(player.page);
  site.stop();
  await (await context.newCDPSession(player.page)).send('Network.clearBrowserCache');
  await player.run('tree | tail -n 1');
  await player.sees('1 file');
  await player.page.close();

  const later = new Player(await context.newPage());
  await visit(later, site.url);
  await later.isOnMission(2);
  await later.start('nano made-2');
  await later.sees('GNU nano');
  await later.untilCoached();
  await later.type('offline');
  await later.untilPrompt(() => later.press('Control+s', 'Control+x'));
  await later.start('man find');
  await later.sees('Manual page find(1)');
  await later.untilPrompt(() => later.press('q'));
  await later.run('gsh check');
  await later.isOnMission(3);
});

test('an update waits until it is accepted, and never while another tab runs the old version', async ({
  player,
  page,
  context,
}) => {
  const site = await ownSite(packOf(stepFiles(3, 'The first edition.')));
  await visit(player, site.url);
  await player.run('touch made-1; gsh check');
  await readyForOffline(page);
  site.publish(packOf(stepFiles(3, 'The second edition.')));
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  const offer = page.getByRole('alert');
  await expect(offer).toContainText('A new version');
  await player.run('touch made-2; gsh check');
  await expect(player.goal).toContainText('The first edition.');

  const other = await context.newPage();
  await other.goto(`${site.url}#class`);
  await offer.getByRole('button', { name: 'Update' }).click();
  await expect(offer).toContainText('Close the other tabs');
  await other.close();
  await offer.getByRole('button', { name: 'Update' }).click();
  await expect(player.goal).toContainText('The second edition.');
  await player.isOnMission(3);

  site.publish(packOf(stepFiles(3, 'The third edition.')));
  await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    // After a reload the browser looks by itself. That call may have joined a look begun before the edition was out.
    if (!registration.installing) await registration.update();
  });
  await expect(offer).toContainText('A new version');
  await reload(player);
  await expect(player.goal).toContainText('The third edition.');
});

test('a reload applies an update while a request keeps the old service worker busy', async ({ player, page }) => {
  let isAsked = false;
  const site = await ownSite(packOf(stepFiles(3, 'The first edition.')), (path) => {
    isAsked ||= path === 'assets/never';
    return path === 'assets/never';
  });
  await page.addInitScript(() => void fetch('assets/never').catch(() => {}));
  await visit(player, site.url);
  await readyForOffline(page);
  site.publish(packOf(stepFiles(3, 'The second edition.')));
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(page.getByRole('alert')).toContainText('A new version');
  isAsked = false;
  await reload(player);
  await expect(player.goal).toContainText('The second edition.');
  await readyForOffline(page);
  await expect(page.getByRole('alert')).toBeHidden();
  expect(isAsked).toBe(true);
});

test('a service worker that answers late does not reload a game in progress', async ({ player, page }) => {
  const site = await ownSite(packOf(stepFiles(3, 'The first edition.')));
  await visit(player, site.url);
  await readyForOffline(page);
  site.publish(packOf(stepFiles(3, 'The second edition.')));
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(page.getByRole('alert')).toContainText('A new version');
  await page.addInitScript(() => {
    const { postMessage } = ServiceWorker.prototype;
    const released = new Promise((resolve) => addEventListener('release', resolve));
    ServiceWorker.prototype.postMessage = function (...args) {
      void released.then(() => postMessage.apply(this, args));
    };
  });
  await reload(player);
  await player.run('unsaved=42');
  await page.evaluate(() => dispatchEvent(new Event('release')));
  await readyForOffline(page);
  await player.run('man -w ls; echo "still $unsaved"');
  await player.sees('still 42');
  await expect(player.goal).toContainText('The first edition.');
});

test('"works offline" goes with the cache, and comes back once that is filled again', async ({ player, page }) => {
  let isDown = false;
  const site = await ownSite(packOf(stepFiles(3)), (_, response) => isDown && response.destroy());
  await visit(player, site.url);
  await readyForOffline(page);
  isDown = true;
  await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
  await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
  await player.run('true');
  await expect(saveStatus(page)).toHaveAttribute('data-offline', 'incomplete');
  await expect(saveStatus(page)).not.toContainText('works offline');
  isDown = false;
  await saveStatus(page).click();
  await readyForOffline(page);
  site.stop();
  await reload(player);
  await player.run('tree --version');
  await player.sees('tree v2');
});

test('the site can be installed, asks no other origin for anything, and runs no injected script', async ({
  player,
  page,
  context,
  baseURL,
}) => {
  const origins = new Set<string>();
  context.on('request', (request) => origins.add(new URL(request.url()).origin));
  await player.open();
  await readyForOffline(page);
  expect([...origins]).toEqual([new URL(baseURL!).origin]);

  const { url, errors, data } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
  expect(errors).toEqual([]);
  const manifest = JSON.parse(data!);
  expect(new URL(manifest.start_url, url).href).toBe(baseURL);
  for (const { src } of manifest.icons) expect((await page.request.get(new URL(src, url).href)).ok()).toBe(true);

  const ran = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement('script'), { textContent: 'window.injected = true' }));
    return 'injected' in window;
  });
  expect(ran).toBe(false);
});
