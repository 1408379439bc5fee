/** Add-on programs in a browser, from a teacher's pack, on a host that sends no special headers. */
import { packTar } from 'modern-tar';
import { encode } from '../src/base/text.ts';
import { writeFragment } from '../src/lessons/fragment.ts';
import { makeLink } from '../src/lessons/make-link.ts';
import { compileAll } from '../tests/addons/compile.ts';
import { makePackage, PACKAGE_URL, registryAnswer } from '../tests/addons/webc.ts';
import { expect, type Player, test } from './support/player.ts';
import { findChromium, LEAN_CHROMIUM, ORIGIN, SITES } from './support/settings.ts';

// Should a request for the registry escape its route, it goes nowhere.
test.use({
  launchOptions: {
    executablePath: findChromium(),
    args: [...LEAN_CHROMIUM, '--no-proxy-server', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  },
});

const SDK = /wasmer/;
let programs: Record<string, Uint8Array>;
test.beforeAll(async () => {
  programs = await compileAll('rot13', 'greet', 'spin', 'try', 'missing', 'scripted', 'wasix');
});

/** A first mission with the programs in its `bin`, and a second without any. */
async function teachersLink() {
  const texts = {
    'default.idx': 'cipher\nplain\n',
    'cipher/goal.txt': 'Write "done" in a note.\n',
    'cipher/check.sh': '[ "$(rot13 < note)" = qbar ]\n',
    'cipher/mission.json': JSON.stringify({ packages: { 'school/tools@1.2.3': ['decode'] } }),
    'plain/goal.txt': 'Nothing to do.\n',
    'plain/check.sh': 'true\n',
  };
  const file = (name: string, body: Uint8Array, mode: number) => ({ header: { name, mode, size: body.length }, body });
  const archive = await packTar([
    ...Object.entries(texts).map(([name, text]) => file(name, encode(text), 0o644)),
    ...Object.entries(programs).map(([name, bytes]) => file(`cipher/bin/${name}`, bytes, 0o755)),
  ]);
  const link = makeLink({}, { name: 'ciphers.tar', archive, sharing: 'file' });
  const address = `${ORIGIN}${SITES.sampler.path}#${writeFragment(link)}`;
  return { address, file: { name: 'ciphers.tar', mimeType: 'application/x-tar', buffer: Buffer.from(archive) } };
}

async function openPack(player: Player) {
  const { address, file } = await teachersLink();
  await player.page.goto(address);
  await player.page.locator('input[type=file]').setInputFiles(file);
  await player.ready();
}

function keptFiles({ page }: Player) {
  return page.evaluate(async () => {
    const kept = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
    return kept.flat().map(({ url }) => url);
  });
}

test('a filter, a prompt, a file and an endless loop', async ({ player, page }) => {
  await openPack(player);
  await player.run('echo Hello | rot13 | tr a-z A-Z');
  await player.sees('URYYB');

  await player.start('greet');
  await player.sees(/Your name\?$/);
  await player.type('Ada');
  await player.press('Enter');
  await player.sees('Your name? Ada\nWelcome, Ada');

  await player.start('spin');
  await player.sees('spinning');
  expect(page.workers().filter((worker) => SDK.test(worker.url()))).not.toEqual([]);
  await player.untilPrompt(() => player.press('Control+c'));
  await player.run('echo status $?');
  await player.sees('status 130');
  await expect.poll(() => page.workers().filter((worker) => SDK.test(worker.url()))).toEqual([]);

  await player.run('clear; wasix; missing; scripted; try trap');
  await player.sees(/^\/game\/World\nmissing: .*env\.summon\nscripted: .*napi.*\ntry: crashed/);

  await player.run('try write note done', 'gsh check');
  await player.isOnMission(2);
});

test('the SDK and an agreed package are kept for offline use', async ({ player, page, context }) => {
  const tools = makePackage({ decode: programs.rot13! });
  const headers = { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' };
  // The registry is played by local bytes: no request leaves the machine.
  await context.route(
    (url) => url.origin !== ORIGIN,
    (route) => {
      const body = route.request().url() === PACKAGE_URL ? Buffer.from(tools.bytes) : registryAnswer(tools);
      return route.fulfill({ headers, body });
    },
  );
  await openPack(player);
  await player.start('echo nop | decode');
  await player.sees('[y/N]');
  await player.type('y');
  await player.untilPrompt(() => player.press('Enter'));
  await player.sees(/MB\nabc/);

  await expect.poll(async () => (await keptFiles(player)).filter((url) => SDK.test(url)).length).toBe(2);
  await context.setOffline(true);
  page.once('dialog', (dialog) => dialog.accept());
  await page.reload();
  await player.ready();
  await player.run('echo klm | decode');
  await player.sees(/decode\nxyz/);
});

test('in a frame, the mission is cancelled with the reason, and the game goes on', async ({ page }) => {
  const { address, file } = await teachersLink();
  await page.route(`${ORIGIN}/course`, (route) =>
    route.fulfill({ contentType: 'text/html', body: `<iframe src="${address}" width="1300" height="800"></iframe>` }),
  );
  await page.goto(`${ORIGIN}/course`);
  const frame = page.frameLocator('iframe');
  await frame.locator('input[type=file]').setInputFiles(file);
  await expect(frame.locator('#root')).toHaveAttribute('data-mission', '2');
  await expect(frame.locator('.xterm-rows')).toContainText('It needs an add-on program');
});

test('a game without add-ons never requests the SDK, and is not isolated', async ({ player, page, context }) => {
  const requested: string[] = [];
  context.on('request', (request) => requested.push(request.url()));
  await player.open('sampler');
  await page.evaluate(() => navigator.serviceWorker.ready);
  await page.reload();
  await player.ready();
  await player.run('wasmer --help');
  const kept = await keptFiles(player);
  expect(kept).not.toEqual([]);
  expect([...requested, ...kept].filter((url) => SDK.test(url))).toEqual([]);
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);
});
