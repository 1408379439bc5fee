import { expectAccessible } from './support/axe.ts';
import { visit } from './support/game-menu.ts';
import { ownSite, packOf, stepFiles } from './support/own-site.ts';
import { expect, test, UNCACHED } from './support/player.ts';
import { SITES } from './support/settings.ts';

test.use(UNCACHED);

const PACK = '**/files/missions-*';

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing on any screen, in the ${colorScheme} theme @both`, async ({ player, page, context }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    let release;
    const held = new Promise((resolve) => (release = resolve));
    // Each attempt is held: the game asks again after a silence, which axe may outlast.
    await context.route(PACK, (route) => held.then(() => route.fulfill({ status: 404 })));
    await page.goto(SITES.sampler.path);
    await expect(page.getByRole('progressbar')).toBeVisible();
    await expectAccessible(page, 'loading');
    release();
    await expect(page.getByRole('alert')).toBeVisible();
    await expectAccessible(page, 'failure');
    await context.unroute(PACK);
    await page.getByRole('button', { name: 'Try again' }).click();
    await player.ready();
    await expectAccessible(page, 'welcome');

    await player.run('gsh hint; gsh check; ls --color -R; ln -s Hall Way; chmod 0 Yard; xeyes &');
    await player.press('Control+Shift+F');
    await expect(page.locator('.job')).toHaveCount(1);
    for (const panel of ['Map', 'Processes', 'Goal'] as const) {
      await player.show(panel);
      await expectAccessible(page, panel);
    }
    await player.press('Escape');
    await player.run('touch knock; gsh check');
    await expectAccessible(page, 'countdown');
    await player.run('gsh skip');
    for (const name of ['Journey', 'Notebook', 'Help', 'Settings']) {
      await player.openDialog(name);
      await expectAccessible(page, name);
      await player.press('Escape');
    }
    await player.run('gsh check', 'gsh check');
    await expect(page.getByRole('dialog')).toBeVisible();
    await expectAccessible(page, 'summary');
    await player.press('Escape');
    await player.start('kill %1; exit');
    await expect(page.getByRole('alert')).toBeVisible();
    await expectAccessible(page, 'exited');
  });
}

test('Shift-Tab leaves the terminal, and leads to every control', async ({ player, page }) => {
  await player.open('sampler');
  const reached = [];
  while (reached.at(-1) !== 'Go to the terminal' && reached.length < 40) {
    await player.press('Shift+Tab');
    reached.push(await page.evaluate(() => document.activeElement!.ariaLabel ?? document.activeElement!.textContent));
  }
  expect(reached).toEqual(
    expect.arrayContaining(['Search the terminal', 'Français', 'Check', 'Hint', 'Reset', 'Journey', 'Settings']),
  );
  await player.press('Enter');
  await expect(player.terminal).toBeFocused();
});

test('screen-reader mode drops the frames, and results are announced @both', async ({ player, page }) => {
  await player.open('sampler');
  await (await player.openDialog('Settings')).getByRole('checkbox', { name: 'Screen-reader mode' }).check();
  await player.press('Escape');
  await player.atPrompt();
  await player.terminal.focus();
  await player.untilPrompt(() => page.keyboard.type('clear; gsh goal\n'));
  await player.sees(/^Make a file named/m);
  await expect(page.locator('.xterm-accessibility')).toContainText('Make a file named');
  await expectAccessible(page, 'screen-reader mode');

  await player.untilPrompt(() => page.keyboard.type('gsh check\n'));
  await expect(page.getByRole('log')).toContainText('Not yet. Nobody has');
  await page.keyboard.type('touch knock; gsh check\n');
  await expect(page.getByRole('log')).toContainText(
    /Mission passed!.*Mission 2\. Before the tide\. You have \d+ seconds/,
  );
});

test('a mission is announced once, however often it starts again', async ({ player, page }) => {
  const site = await ownSite(packOf({ ...stepFiles(2), 'step/2/mission.json': '{ "title": "Who is there?" }' }));
  await visit(player, site.url);
  await player.run('gsh reset', 'gsh check', 'touch made-1; gsh check');
  await expect(page.getByRole('log').locator('p')).toHaveText([
    'Mission 1. Step 1.',
    'Not yet.',
    'Mission passed!',
    'Mission 2. Who is there?',
  ]);
});

test('nothing moves when the system asks for reduced motion', async ({ player, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await player.open('sampler');
  await player.run('touch knock', 'gsh check');
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});

test('a chosen theme overrides the system’s, and is remembered', async ({ player, page }) => {
  await player.open('sampler');
  await (await player.openDialog('Settings')).getByRole('combobox', { name: 'Theme' }).selectOption('Night');
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});
