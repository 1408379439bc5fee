/** What `npm pack` makes, installed with no network, and run with nothing but Node on the PATH. */
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compile } from '../tests/addons/compile.ts';
import { expect, test, UNCACHED } from './support/player.ts';

test.use(UNCACHED);

// In one worker, which packs once.
test.describe.configure({ mode: 'default' });

let folder: string;
const at = (path: string) => join(folder, path);
const COMMAND = 'node_modules/.bin/shellkeep';
const bare = () => ({ cwd: folder, env: { PATH: at('bin'), HOME: folder } });

function shellkeep(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(at(COMMAND), args, { ...bare(), encoding: 'utf8' });
  return { status, output: stdout + stderr };
}
const succeeds = (text: string) => ({ status: 0, output: expect.stringContaining(text) });

test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'shellkeep package-'));
  mkdirSync(at('bin'));
  symlinkSync(process.execPath, at('bin/node'));
  execFileSync('npm', ['pack', '--loglevel=error', '--pack-destination', folder]);
  const tarball = at(readdirSync(folder).find((name) => name.endsWith('.tgz'))!);
  execFileSync('npm', ['install', '--offline', '--no-audit', '--prefix', folder, '--cache', at('cache'), tarball]);
});
test.afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('it brings no other package, and has the notices', () => {
  expect(readdirSync(at('node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['shellkeep']);
  expect(readdirSync(at('node_modules/shellkeep'))).toContain('LICENSE');
  expect(readdirSync(at('node_modules/shellkeep/dist'))).toContain('licences.html');
});

test('the campaign is whole, links included: it plays, passes and lints', () => {
  expect(shellkeep('play', '-q', '-c', 'gsh goal; echo "bash $((6 * 7))" | sed s/b/B/')).toEqual(succeeds('Bash 42'));
  expect(shellkeep('test', '01_harbour')).toEqual(succeeds(' passed, 0 failed, 0 skipped'));
  expect(shellkeep('lint')).toEqual(succeeds('0 errors, 0 warnings'));
});

test('an author writes a mission with an add-on program, and makes a site of it', async () => {
  expect(shellkeep('new', 'key')).toEqual({ status: 2, output: expect.stringContaining('--pack') });
  expect(existsSync(at('node_modules/shellkeep/missions'))).toBe(false);

  const mine = ['--pack', 'mine'];
  expect(shellkeep('new', ...mine, 'key')).toEqual(succeeds('Wrote mine/key'));
  expect(shellkeep('test', ...mine)).toEqual(succeeds('1 passed'));
  mkdirSync(at('mine/key/bin'));
  writeFileSync(at('mine/key/bin/rot13'), await compile('rot13'), { mode: 0o755 });
  expect(shellkeep('play', ...mine, '-c', 'echo Hello | rot13')).toEqual(succeeds('Uryyb'));
  expect(shellkeep('site', ...mine, 'out')).toEqual(succeeds('out'));
  expect(readdirSync(at('out'))).toEqual(expect.arrayContaining(['index.html', 'licences.html']));
});

test('it serves the game', async ({ player, page }) => {
  const server = spawn(at(COMMAND), ['serve', '--port', '0', '--host', '127.0.0.1'], bare());
  try {
    const [line] = await once(server.stdout, 'data');
    await page.goto(/http\S+/.exec(String(line))![0]);
    await player.ready();
    await player.run('echo $((6 * 7)) | rev');
    await player.sees(/^24$/m);
  } finally {
    server.kill();
  }
});
