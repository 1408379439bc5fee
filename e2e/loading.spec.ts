/** Before the first prompt, and when the game stops. */
import { gzipSync } from 'node:zlib';
import { ORIGIN, SITES } from './support/settings.ts';
import { expect, test, UNCACHED } from './support/player.ts';

test.use(UNCACHED);

const FIRST_PROMPT_BYTES = 1_600_000;
const BASH = '**/files/bash-*.wasm.gzip.bin';

test('a progress bar shows until the game is ready @both', async ({ player, page, context }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await context.route(BASH, (route) => held.then(() => route.continue()));
  await page.goto(SITES.sampler.path);
  await expect(page.getByRole('progressbar')).not.toHaveAttribute('value', '0');
  await expect(player.root).toHaveAttribute('data-state', 'loading');
  release();
  await player.ready();
  await expect(page.getByRole('progressbar')).toBeHidden();
});

test('the programs are fetched without waiting for the rest of the page', async ({ player, page, context }) => {
  const asked = context.waitForEvent('request', (request) => /bash-\w+\.wasm/.test(request.url()));
  await context.route('**/assets/main-*.css', (route) => asked.then(() => route.continue()));
  await page.goto(SITES.sampler.path, { waitUntil: 'commit' });
  await player.ready();
});

test('a failed download is named, and can be tried again', async ({ player, page, context }) => {
  await context.route(BASH, (route) => route.fulfill({ status: 404 }), { times: 1 });
  await page.goto(SITES.sampler.path);
  await expect(page.getByRole('alert')).toContainText(/bash-\w+\.wasm\.gzip\.bin: HTTP status 404/);
  await page.getByRole('button', { name: 'Try again' }).click();
  await player.ready();
});

test('the first prompt costs under 2 MB, all from the site’s own folder', async ({ player, page, context }) => {
  const askedAt = new Map<string, number>();
  context.on('request', (request) => askedAt.has(request.url()) || askedAt.set(request.url(), Date.now()));
  await player.open();
  const readyAt = await page.evaluate(
    () => performance.timeOrigin + performance.getEntriesByName('ready')[0].startTime,
  );
  let bytes = 0;
  for (const [address, time] of [...askedAt]) {
    expect(address).toContain(ORIGIN + SITES.campaign.path);
    // By now, the game may be fetching ahead.
    if (time <= readyAt) bytes += gzipSync(await (await context.request.get(address)).body()).length;
  }
  console.log(`Bytes fetched before the first prompt, gzipped: ${bytes}`);
  expect([...askedAt.keys()].join()).toContain('bash-');
  expect(bytes).toBeLessThan(FIRST_PROMPT_BYTES);
});

test('after exit, Enter resumes the game @both', async ({ player, page }) => {
  await player.open('sampler');
  await player.run('touch knock', 'gsh check');
  await player.start('exit');
  await expect(page.getByRole('alert')).toContainText('You have left the shell');
  await player.press('Enter');
  await player.ready();
  await player.isOnMission(2);
});

test('a shell that ignores every key can be restarted', async ({ player }) => {
  await player.open('sampler');
  await player.start("touch kept; trap '' INT TSTP QUIT; echo deaf; while :; do :; done");
  await player.sees(/^deaf$/m);
  const settings = await player.openDialog('Settings');
  await player.untilPrompt(() => settings.getByRole('button', { name: 'Restart the shell' }).click());
  await player.run('ls k*');
  await player.sees(/^kept$/m);
});

test('a stuck worker is noticed, and replaced', async ({ player, page }) => {
  await player.open('sampler');
  const [stuck] = page.workers();
  await stuck.evaluate(() =>
    addEventListener('message', () => {
      for (;;);
    }),
  );
  await player.press('a');
  const closed = stuck.waitForEvent('close');
  await player.press('b');
  await page.getByRole('alert').getByRole('button', { name: 'Restart' }).click();
  await closed;
  await player.run('echo $((6 * 7))');
  await player.sees(/^42$/m);
});
