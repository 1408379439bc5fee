import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/scratch.ts';
import { shellkeep } from './support.ts';

test('a new mission passes lint and its tests, can be played, and shows its faults once broken', async () => {
  const folder = join(scratchFolder(), 'pack');
  const pack = ['--pack', folder];
  expect((await shellkeep(['new', 'shed/01_key', ...pack])).status).toBe(0);
  expect(readFileSync(join(folder, 'default.idx'), 'utf8')).toBe('shed/01_key\n');
  expect(await shellkeep(['new', 'shed/01_key', ...pack])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('exists'),
  });

  expect(await shellkeep(['lint', '--strict', ...pack])).toMatchObject({ status: 0, stdout: '0 errors, 0 warnings\n' });
  expect(await shellkeep(['test', ...pack, join(folder, 'shed/01_key')])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/\n1 passed, 0 failed, 0 skipped\n$/),
  });
  expect(await shellkeep(['play', '-Rdqn', '-L', 'it', '-c', 'echo $GSH_MODE; gsh check', ...pack])).toMatchObject({
    status: 255,
    stdout: expect.stringMatching(/^DEBUG\nThere is no key.*\n\nLa missione 1/),
  });
  expect((await shellkeep(['play', ...pack], { stdin: 'ls\n', env: { LANG: 'fr_FR.UTF-8' } })).stdout).toMatch(
    /Bienvenue[^]*\nWorkshop\n/,
  );

  writeFileSync(join(folder, 'shed/01_key/auto.sh'), ':\npython3 solve.py\n');
  expect(await shellkeep(['lint', ...pack])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^shed\/01_key\/auto\.sh:2: error: this pack needs python3/),
  });
  expect(await shellkeep(['test', ...pack])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/FAILED[^]*\| .*python3: command not found\n0 passed, 1 failed, 0 skipped\n$/),
  });
}, 600_000);

test('new keeps the missions of a pack that had no index', async () => {
  const folder = scratchFolder();
  await shellkeep(['new', 'shed/02_door', '--pack', folder]);
  rmSync(join(folder, 'default.idx'));
  await shellkeep(['new', 'shed/01_key', '--pack', folder]);
  expect(readFileSync(join(folder, 'default.idx'), 'utf8')).toBe('shed/02_door\nshed/01_key\n');
});

test('new adds to an index that Windows saved', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'default.idx'), Buffer.from('\ufeff# Leçon\r\n# Lundi', 'utf16le'));
  await shellkeep(['new', 'clé', '--pack', folder]);
  expect(readFileSync(join(folder, 'default.idx'), 'utf8')).toBe('# Leçon\n# Lundi\nclé\n');
});

test.each([
  [['serve', '--port', '80.5'], 'a whole number from 0 to 65535'],
  [['test', '--time-limit', '0'], 'a number from 0.001 to 86400'],
  [['lint', '--strikt'], 'unknown option'],
])('%j is a wrong argument, not a failed test', async (args, message) => {
  expect(await shellkeep(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test.each([
  [['link', '00_shared'], 'there is no mission to play'],
  [['test', '--pack', 'no/such'], 'no/such: no such folder'],
  [['play', 'no_such_mission'], 'no_such_mission: no such mission'],
  [['new', '../outside'], 'a path within the pack'],
])('%j gets a short error', async (args, message) => {
  expect(await shellkeep(args)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(`^shellkeep: .*${message}.*\n$`),
  });
});

test('--pack-url without a pack gives the plain link, and a warning', async () => {
  const plain = await shellkeep(['link']);
  expect(await shellkeep(['link', '--pack-url', 'https://example.org/pack.zip'])).toEqual({
    status: 0,
    stdout: plain.stdout,
    stderr: expect.stringContaining('needs --pack'),
  });
});
