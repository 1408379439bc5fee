/** The three pictures of what the shell does: files on the map, the X-ray, and git's graph. */
import { writeFragment } from '../src/lessons/fragment.ts';
import { expectAccessibleInBothThemes } from './support/axe.ts';
import { expect, test, UNCACHED } from './support/player.ts';

test.use(UNCACHED);

const xrayIn = (page) => page.locator('[data-panel=x-ray]');

test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: 'reduce' }));

async function look(page, info, name) {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    await page.screenshot({ path: info.outputPath(`${name}-${colorScheme}.png`) });
  }
  await expectAccessibleInBothThemes(page, name);
}

test('the X-ray offers itself once, and takes the last lines apart @both', async ({ player, page, isMobile }, info) => {
  if (!isMobile) await page.setViewportSize({ width: 1366, height: 768 });
  await player.open('sampler');
  const [offer, xray] = [page.getByRole('button', { name: 'Look inside' }), xrayIn(page)];
  await player.run('echo * "<b>a  b</b>"');
  await offer.click();
  await expect(xray.locator('.xray-words li')).toHaveText(['echo', 'Hall', 'Yard', '<b>a  b</b>']);

  await player.run('ls H* Y* zebra | sort -r > list || echo never');
  await expect(xray.locator('.xray-pipe')).toContainText('5 lines');
  await expect(xray.locator('[data-stream=errors]').first()).toContainText("cannot access 'zebra'");
  await expect(xray).toContainText(/Status 2[^]*Status 0[^]*echo never Skipped[^]*Created: list/);
  await look(page, info, 'pipeline');
  await player.run('for n in {1..9}; do echo $n; done; echo wide $((COLUMNS >= 80))');
  await player.sees(`wide ${Number(!isMobile)}`);
  await expect(xray).toContainText(/Turn 3[^]*And 6 more turns/);
  await look(page, info, 'loop');
  await xray.getByRole('button', { name: 'Earlier line' }).press('Enter');
  await expect(xray.locator('.xray-typed')).toContainText('zebra');

  await page.getByRole('button', { name: 'X-ray' }).click();
  await expect(xray).toHaveCount(0);
  await page.reload();
  await player.ready();
  await player.run('ls | wc');
  await expect(offer).toHaveCount(0);
});

/** Each glide, by its text, with where it begins and ends in its panel. A slow command's job moves the panel itself. */
const WATCH_GLIDES = `window.glides = [];
window.placeOf = (element) => {
  const [own, panel] = [element, element.closest('[data-panel]')].map((one) => one.getBoundingClientRect());
  return [own.x - panel.x, own.y - panel.y];
};
const animate = Element.prototype.animate;
Element.prototype.animate = function (...details) {
  const place = () => placeOf(this).map(Math.round);
  const to = place();
  const animation = animate.apply(this, details);
  glides.push({ text: this.textContent, from: place(), to });
  return animation;
}`;

test('a file and a branch’s label glide from where they were, unless motion is reduced', async ({ player, page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.addInitScript(WATCH_GLIDES);
  await player.open('sampler');
  const glidesOf = async (name: string) => (await page.evaluate('glides')).filter(({ text }) => text.includes(name));
  async function expectGlide(name: string, selector: string, command: string) {
    const element = page.locator(selector, { hasText: name });
    await expect(element).toBeVisible();
    await page.waitForFunction(() => document.getAnimations().every((one) => !one.effect.target?.dataset.glide));
    const [x, y] = await element.evaluate((one) => Reflect.get(window, 'placeOf')(one));
    await page.evaluate('glides.length = 0');
    await player.run(command);
    await expect.poll(() => glidesOf(name)).not.toEqual([]);
    const [{ from, to }] = await glidesOf(name);
    expect(from).not.toEqual(to);
    expect(Math.hypot(from[0] - x, from[1] - y)).toBeLessThan(2);
  }
  await player.run('ls; touch oar');
  await expectGlide('oar', '.thing', 'mv oar Hall');

  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect(page.locator('html')).toHaveAttribute('data-motion', 'reduced');
  await page.evaluate('glides.length = 0');
  await player.run('mv Hall/oar sail');
  await expect(page.locator('.thing', { hasText: 'sail' })).toBeVisible();
  expect(await page.evaluate('glides')).toEqual([]);

  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await expect(page.locator('html')).toHaveAttribute('data-motion', 'full');
  await player.run(
    'cd Yard; git init -qb main; for n in 1 2; do git commit -qm $n --allow-empty; done; git branch old @~',
  );
  await expectGlide('old', '[data-glide]:not(:has([data-glide]))', 'git branch -f old');
});

test('at 1366 by 768, no name on the map is broken, and the player’s flag is whole', async ({ player, page }, info) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await player.open('sampler');
  const way = 'Yard/Harbourmasters_office/Unterwasserbeobachtungsstation/Boathouse';
  await player.run(`mkdir -p ${way}; cd ${way}; touch a_rather_long_name_for_a_file.txt "tide tables"`);
  await expect(page.locator('.thing-name')).toHaveCount(2);
  await expect(page.locator('.room-flag')).toBeInViewport({ ratio: 0.99 });
  const lines = await page
    .locator('.room-name, .thing-name')
    .evaluateAll((names) =>
      names.map((name) => Math.round(name.clientHeight / Number.parseFloat(getComputedStyle(name).fontSize) / 1.3)),
    );
  expect(new Set(lines)).toEqual(new Set([1]));
  await page.screenshot({ path: info.outputPath('names.png') });
});

test('a teacher’s link can turn the X-ray off', async ({ player, page }) => {
  const fragment = writeFragment({ settings: { missions: ['01_harbour/01_jetty'], xray: false } });
  await page.goto(`#${fragment}`);
  await player.ready();
  await player.run('ls | wc');
  await expect(page.getByRole('button', { name: /X-ray|Look inside/ })).toHaveCount(0);
});

test('the map shows the files that were made or listed, and what becomes of them @both', async ({
  player,
  page,
  isMobile,
}, info) => {
  if (!isMobile) await page.setViewportSize({ width: 1366, height: 768 });
  await player.open('sampler');
  await player.show('Map');
  const map = page.locator('[data-panel=map]');
  const things = map.locator('.thing');
  await player.run(
    'find . -type d',
    'echo hello > note; cp note tool; chmod 750 tool; tar czf box note; ln -s note way',
  );
  await player.run('touch safe .$((6 * 7)); chmod 0 safe');
  await expect(things).toHaveText(['box, archive', 'note, text', 'safe, lockednew', 'tool, program', 'way, link']);
  await player.run('mv note Hall; mv tool gadget; cp box Yard; rm -f safe');
  await expect(map.locator('[data-news]')).toHaveText([/gadget.*was tool/, /safe.*gone/, /note.*moved/, /box.*copy/]);
  await map.getByRole('button', { name: 'gadget' }).click();
  await expect(map).toContainText(/program, 6 bytes.*You, its owner: read, write,? and run.*Everyone else: nothing/);
  await look(page, info, 'files');

  await player.run('ls -A');
  await expect(things.filter({ hasText: '.42' })).toHaveCount(1);
  await player.run('cd Hall/Attic; touch {1..25}');
  await expect(map.locator('.room-flag')).toBeInViewport({ ratio: 1 });
  await map.getByRole('button', { name: '+15 files' }).click();
  await expect(map.locator('.thing[aria-level="4"]')).toHaveCount(25);
  // A check is saved before it is answered, and the player's place with it.
  await player.run('cd', 'gsh check');
  await page.reload();
  await player.ready();
  await player.show('Map');
  await expect(things.filter({ hasText: 'gadget' })).toHaveCount(1);
});

test('git’s graph follows each command, while the player stands in a repository @both', async ({
  player,
  page,
  isMobile,
}, info) => {
  if (!isMobile) await page.setViewportSize({ width: 1366, height: 768 });
  await player.open('sampler');
  const git = page.locator('[data-panel=git]');
  await player.run('git init -qb main log; cd log; save() { echo >>$1; git add $1; git commit -qm "Write the $1"; }');
  if (isMobile) await page.getByRole('button', { name: 'git', exact: true }).click();
  await expect(git).toContainText('No commit yet on main');
  await expect(page.locator('.room-name', { hasText: '.git' })).toHaveCount(0);
  await player.run('save tides; git tag v1; git switch -qc idea; save winds; git switch -q main; save stars');
  await player.run('git merge -q -m "Join the idea" idea; git gc -q; touch moon sun; git add sun');
  await expect(git.locator('[data-place] ul')).toHaveText([/moon, new/, /sun, new/, /winds, new/]);
  await expect(git.locator('.git-commit')).toHaveText([/HEAD → branch mainJoin the idea/, /Write/, /Write/, /tag v1/]);
  await look(page, info, 'git');
  await player.run('cd');
  await expect(git).toHaveCount(0);
});

test('an X-ray whose download failed comes at the next try', async ({ player, page }) => {
  await page.route('**/XrayPanel-*.js', (route) => route.abort());
  await player.open('sampler');
  await player.run('echo *');
  await page.locator('.wall-xray').click();
  await expect(page.getByRole('alert')).toContainText('could not be shown');
  await page.unrouteAll();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(xrayIn(page)).toContainText('Hall');
});
