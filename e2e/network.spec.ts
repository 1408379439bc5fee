/** Hosts and networks that do not hand the files over as they are. */
import { readyForOffline, reload, saveStatus, visit } from './support/game-menu.ts';
import { type Meddler, ownSite, packOf, stepFiles } from './support/own-site.ts';
import { expect, type Player, test } from './support/player.ts';

const PACK = packOf(stepFiles(2));
const TREE = /tree-\w+\.wasm/;
const LOGIN_PAGE = '<!doctype html><title>School network</title><h1>Log in</h1>';

const sendLoginPage = (response) =>
  response.writeHead(200, { 'Content-Type': 'text/html', 'Cache-Control': 'max-age=86400' }).end(LOGIN_PAGE);

async function runsTree(player: Player) {
  await player.run('clear; tree --version');
  await player.sees('tree v2');
}

async function playsOffline(player: Player, site: { stop(): void }) {
  await readyForOffline(player.page);
  site.stop();
  await (await player.page.context().newCDPSession(player.page)).send('Network.clearBrowserCache');
  await reload(player);
  await runsTree(player);
}

const HOSTS: Record<string, Meddler> = {
  'announces packed files as an encoding': (path, response, bytes) =>
    path.startsWith('files/') && response.writeHead(200, { 'Content-Encoding': 'gzip' }).end(bytes),
  'refuses the endings that it does not know': (path, response) =>
    !/\.(html|js|css|json|png|svg|bin)$/.test(path) && response.writeHead(404).end(),
  'adds something of its own to each page': (path, response, bytes) =>
    path.endsWith('.html') &&
    response.writeHead(200, { 'Content-Type': 'text/html' }).end(`${Buffer.from(bytes!)}<!-- ${Math.random()} -->`),
};

for (const [habit, meddle] of Object.entries(HOSTS)) {
  test(`a host that ${habit} serves the game, for offline play too`, async ({ player }) => {
    const site = await ownSite(PACK, meddle);
    await visit(player, site.url);
    await playsOffline(player, site);
  });
}

test('a login page in place of bash is named, and forgotten after logging in', async ({ player, page }) => {
  let isLoggedIn = false;
  const site = await ownSite(PACK, (path, response) => !isLoggedIn && /\/bash-/.test(path) && sendLoginPage(response));
  await page.goto(site.url);
  await expect(page.getByRole('alert')).toContainText(/\/bash-.*something else arrived.*log in/);
  isLoggedIn = true;
  await page.getByRole('button', { name: 'Try again' }).click();
  await player.ready();
});

for (const wanted of [TREE, /^index\.html/, /TeacherPage.*\.js/]) {
  test(`a login page in place of ${wanted.source} is not kept for offline play`, async ({ player, page }) => {
    let isLoggedIn = false;
    const site = await ownSite(PACK, (path, response) => {
      const isVisit = response.req.headers['sec-fetch-mode'] === 'navigate';
      return !isLoggedIn && !isVisit && wanted.test(path) && sendLoginPage(response);
    });
    await visit(player, site.url);
    await expect(saveStatus(page)).toHaveAttribute('data-offline', 'incomplete');
    isLoggedIn = true;
    await reload(player);
    await playsOffline(player, site);
    await page.goto(`${site.url}#teach`);
    await expect(page.getByRole('link', { name: 'Class results' })).toBeVisible();
  });
}

test('a cache in which everything has gone wrong is mended', async ({ player, page }) => {
  const site = await ownSite(PACK);
  await visit(player, site.url);
  await readyForOffline(page);
  const spoiled = await page.evaluate(async (login) => {
    const cache = await caches.open((await caches.keys())[0]);
    const keys = await cache.keys();
    for (const key of keys) await cache.put(key, new Response(login, { headers: { 'Content-Type': 'text/html' } }));
    return keys.length;
  }, LOGIN_PAGE);
  expect(spoiled).toBeGreaterThan(50);
  await reload(player);
  await player.ready();
  await playsOffline(player, site);
});

test.describe('with no service worker', () => {
  test.use({ serviceWorkers: 'block' });

  test('a program that stalls shows its progress, and is fetched again @both', async ({ player, page }) => {
    let isShown = false;
    const site = await ownSite(PACK, (path, response, bytes) => {
      if (isShown || !TREE.test(path)) return false;
      response.write(bytes!.subarray(0, bytes!.length / 2));
      return true;
    });
    await visit(player, site.url);
    await player.start('tree --version');
    await expect(page.getByRole('progressbar', { name: 'Fetching tree' })).toHaveAttribute('value', /^0\.[1-9]/);
    isShown = true;
    await player.sees('tree v2');
    await expect(page.getByRole('progressbar')).toBeHidden();
  });

  test('a program that cannot be had is named with the cause, and works later', async ({ player, page }) => {
    let isDown = true;
    const site = await ownSite(PACK, (path, response) => isDown && TREE.test(path) && response.writeHead(503).end());
    await visit(player, site.url);
    await player.run('tree');
    await expect(page.getByRole('alert')).toContainText(/tree-.*HTTP status 503.*Check your connection/);
    isDown = false;
    await runsTree(player);
    await expect(page.getByRole('alert')).toBeHidden();
  });

  test('a font that never comes does not hold the game up', async ({ player, page }) => {
    const site = await ownSite(PACK, (path) => path.includes('.woff'));
    await page.goto(site.url, { waitUntil: 'commit' });
    await runsTree(player);
  });
});

test('while bash is on its way, the first goal can be read', async ({ player, page }, info) => {
  const held: (() => void)[] = [];
  let isHolding = true;
  const site = await ownSite(
    packOf({ ...stepFiles(2), 'step/1/goal.txt': 'Find the teapot.' }),
    (path, response, bytes) => isHolding && /\/bash-\w+\.wasm/.test(path) && held.push(() => response.end(bytes)),
  );
  await page.goto(site.url);
  await expect(page.locator('.splash')).toContainText('Find the teapot.');
  await page.screenshot({ path: info.outputPath('preview.png') });
  isHolding = false;
  for (const send of held) send();
  await player.ready();
});

test('under Save-Data, only what the next mission needs is fetched, until the player asks', async ({
  player,
  page,
}) => {
  const asked: string[] = [];
  const pack = packOf({ ...stepFiles(3), 'step/2/auto.sh': 'ls | tree', 'step/3/auto.sh': 'cal' });
  const site = await ownSite(pack, (path) => void asked.push(path));
  await page.addInitScript(() => Object.defineProperty(navigator.connection, 'saveData', { value: true }));
  await visit(player, site.url);
  await expect(saveStatus(page)).toHaveAttribute('data-offline', 'sparing');
  await expect.poll(() => asked.join()).toMatch(TREE);
  expect(asked.join()).not.toMatch(/cal-|git-/);
  await saveStatus(page).click();
  await page.getByRole('button', { name: 'Fetch everything for offline play' }).click();
  await readyForOffline(page);
});

test('a command’s download interrupts those for offline play, which then go on', async ({ player, page }) => {
  let state = 'waiting';
  const site = await ownSite(PACK, (path, response) => {
    if (state !== 'waiting' || !/\/bc-\w+\.wasm/.test(path)) return false;
    state = 'under way';
    // It goes on for ever, and never falls silent.
    const trickle = setInterval(() => response.write('.'), 200);
    return response.on('close', () => ([state] = ['interrupted', clearInterval(trickle)]));
  });
  await visit(player, site.url);
  await expect.poll(() => state).toBe('under way');
  await runsTree(player);
  await expect.poll(() => state).toBe('interrupted');
  await readyForOffline(page);
});
