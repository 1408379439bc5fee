import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { writeFragment } from '../src/lessons/fragment.ts';
import { makeLink } from '../src/lessons/make-link.ts';
import { expectAccessibleInBothThemes } from './support/axe.ts';
import { chooseInMenu, downloaded, freshPlayer, reload, saveStatus, visit } from './support/game-menu.ts';
import { ownSite, packOf, stepFiles } from './support/own-site.ts';
import { expect, Player, test, UNCACHED } from './support/player.ts';
import { ORIGIN, SITES } from './support/settings.ts';

test.use(UNCACHED);

/** Waits until a file of the home has reached the browser's storage. */
function isStored(player: Player, name: string) {
  const names = () =>
    player.page.evaluate(async () => {
      const settled = <T>(request: IDBRequest<T>) =>
        new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await settled(indexedDB.open('shellkeep /'));
      const nodes = await settled(database.transaction('nodes').objectStore('nodes').getAll());
      database.close();
      return nodes.flatMap((node) => node.entries ?? []).map(([entry]) => entry);
    });
  return expect.poll(names).toContain(name);
}

test('a reload in mid-mission brings back the files, the place and the history', async ({ player }) => {
  const site = await ownSite(packOf({ ...stepFiles(3), 'step/1/static.sh': 'echo once >> "$GSH_HOME/built"\n' }));
  await visit(player, site.url);
  await player.run(
    'touch made-1; gsh check',
    'rm built; mkdir den; cd den',
    'echo kept > note; ln -s note link; chmod 400 note',
    'touch last',
  );
  await isStored(player, 'last');
  await reload(player);
  await player.isOnMission(2);
  await player.run('cat link; stat -c %a note; ls ~; history | grep -c ln[[:space:]]-s');
  await player.sees(/^kept\n400\nden +made-1\n1$/m);
});

test('killed at 50 moments, the game always comes back with every mission that was passed', async ({ context }) => {
  test.setTimeout(1_200_000);
  const site = await ownSite(packOf(stepFiles(600)));
  let seen = 1;
  await context.exposeFunction('noteMission', (number: number) => (seen = Math.max(seen, number)));
  for (const delay of fc.sample(fc.noBias(fc.nat(400)), { seed: 6, numRuns: 50 })) {
    const player = new Player(await context.newPage());
    await visit(player, site.url);
    const resumed = Number(await player.root.getAttribute('data-mission'));
    expect(resumed).toBeGreaterThanOrEqual(seen);
    await player.run(`for ((n = 1; n < ${resumed}; n++)); do test -f made-$n || break; done; echo reached $n`);
    await player.sees(`reached ${resumed}\n`);
    await player.root.evaluate((root) => {
      const note = () => Reflect.get(window, 'noteMission')(Number(root.dataset.mission));
      new MutationObserver(note).observe(root, { attributeFilter: ['data-mission'] });
    });
    await player.start(`for n in {${resumed}..${resumed + 10}}; do touch made-$n; gsh check; done`);
    await new Promise((resolve) => setTimeout(resolve, delay));
    await player.page.close();
  }
  expect(seen).toBeGreaterThan(1);
});

test('a second tab says that the game is open, and can take it over', async ({ player, context }) => {
  const site = await ownSite(packOf(stepFiles(3)));
  await visit(player, site.url);
  await player.run('touch made-1; gsh check');
  const second = new Player(await context.newPage());
  await second.page.goto(site.url);
  await expect(second.page.getByRole('alert')).toContainText('open in another tab');
  await expectAccessibleInBothThemes(second.page, test.info().title);
  await second.page.getByRole('button', { name: 'Play in this tab' }).click();
  await second.isOnMission(2);
  await expect(player.page.getByRole('alert')).toContainText('moved to another tab');
  await second.run('touch made-2; gsh check');
  await player.page.getByRole('button', { name: 'Play in this tab' }).click();
  await player.isOnMission(3);
});

test('without locks, the older of two tabs still cannot write', async ({ player, context }) => {
  await context.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, 'locks'));
  const site = await ownSite(packOf(stepFiles(3)));
  await visit(player, site.url);
  await player.run('touch made-1; gsh check');
  // Typed now: an autosave that is still to come would be refused too, and take the terminal away.
  await player.type('touch stale');
  const second = new Player(await context.newPage());
  await visit(second, site.url);
  await player.press('Enter');
  await expect(player.page.getByRole('alert')).toContainText('moved to another tab');
  await reload(second);
  await second.run('echo files: *');
  await second.sees('files: made-1\n');
});

test('a game is exported, and imported in a fresh profile', async ({ player, browser }) => {
  const site = await ownSite(packOf(stepFiles(3)));
  await visit(player, site.url);
  await player.run('echo travelled > made-1; gsh check');
  const typed = await downloaded(player.page, () => player.run('gsh save mine'));
  expect(typed.name).toBe('mine.shellkeep');
  const file = await downloaded(player.page, () => chooseInMenu(player.page, 'Export my game'));

  const other = await freshPlayer(browser);
  await visit(other, site.url);
  await chooseInMenu(other.page, 'Saved games');
  const input = other.page.locator('input[type=file]');
  await input.setInputFiles({ ...file, buffer: file.buffer.subarray(0, 300) });
  await expect(other.page.getByRole('alert')).toContainText('incomplete or damaged');
  await input.setInputFiles(file);
  await other.isOnMission(2);
  await other.run('cat made-1');
  await other.sees(/^travelled$/m);

  await chooseInMenu(other.page, 'Saved games');
  await input.setInputFiles(typed);
  await expect(other.page.getByRole('dialog', { name: 'Replace' })).toContainText('will be lost');
});

test('a game that is imported under another lesson’s link is played with its own pack', async ({ player, browser }) => {
  const site = ORIGIN + SITES.sampler.path;
  const [first, second] = ['Row.', 'Sail.'].map((goal) => {
    const files = Object.entries(stepFiles(2, goal)).map(([path, text]) => [path, strToU8(text)]);
    const archive = zipSync(Object.fromEntries(files));
    return `${site}#${writeFragment(makeLink({}, { name: 'own.zip', archive, sharing: 'link' }))}`;
  });
  await visit(player, first);
  await player.run('touch made-1; gsh check');
  const file = await downloaded(player.page, () => chooseInMenu(player.page, 'Export my game'));

  const other = await freshPlayer(browser);
  await visit(other, first);
  await other.page.goto('about:blank');
  await visit(other, second);
  await expect(other.goal).toContainText('Sail.');
  await chooseInMenu(other.page, 'Saved games');
  await other.page.locator('input[type=file]').setInputFiles(file);
  await other.isOnMission(2);
  await expect(other.goal).toContainText('Row.');
});

test('a free save is this tab’s, however late the browser answers for its lock', async ({ player, page }) => {
  await page.addInitScript(() => {
    const request = navigator.locks.request.bind(navigator.locks);
    navigator.locks.request = async (...details) => {
      await new Promise((resolve) => setTimeout(resolve, 2000));
      return request(...details);
    };
  });
  await player.open('sampler');
  await player.run('echo mine');
  await player.sees(/^mine$/m);
});

test('several saves are listed, and starting over or deleting asks first @both', async ({ player, page }) => {
  const site = await ownSite(packOf(stepFiles(3)));
  await visit(player, site.url);
  await player.run('touch made-1; gsh check');
  await saveStatus(page).click();
  await expectAccessibleInBothThemes(page, test.info().title);
  await page.getByRole('button', { name: 'Saved games' }).click();
  await page.getByLabel('A name for it').fill('Zoé');
  await page.getByRole('button', { name: 'Start', exact: true }).click();
  await player.isOnMission(1);
  await player.run('touch made-{1,2}; gsh check; gsh check');
  await page.evaluate(() => sessionStorage.clear());
  await reload(player);

  const saves = page.getByRole('listitem');
  await expect(saves).toContainText([/Zoé.*2 of 3 missions/, /1 of 3 missions/]);
  await expectAccessibleInBothThemes(page, test.info().title);
  await saves.last().getByRole('button', { name: 'Delete' }).click();
  await page.getByRole('button', { name: 'Keep it' }).click();
  await expect(saves).toHaveCount(2);
  await saves.last().getByRole('button', { name: 'Delete' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(saves).toHaveCount(1);
  await saves.getByRole('button', { name: 'Start over' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Start over' }).click();
  await player.isOnMission(1);
});

test('a browser that lacks what the game needs is told so', async ({ page }) => {
  await page.addInitScript(() => Reflect.deleteProperty(window, 'WebAssembly'));
  await page.goto('');
  await expect(page.getByRole('alert')).toContainText('it lacks WebAssembly');
});
