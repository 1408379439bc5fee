import { copyFileSync, cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { readSaveFile } from '../../src/saves/save-file.ts';
import { scratchFolder } from '../support/scratch.ts';
import { shellkeep } from './support.ts';

const fixture = (name: string) => fileURLToPath(new URL(`../saves/fixtures/${name}`, import.meta.url));
const play = (flags: string[], command: string, env = {}) =>
  shellkeep(['play', '-q', '--pack', fixture('pack'), ...flags, '-c', command], { env });

test('play goes on where it stopped, and -R starts over', async () => {
  const env = { XDG_STATE_HOME: scratchFolder() };
  await play([], 'touch one; gsh check', env);
  expect((await play([], 'gsh pcm; ls', env)).stdout).toBe('2\nShed\none\n');
  expect((await play(['-R'], 'gsh pcm; ls', env)).stdout).toBe('1\nShed\n');
});

test('a save of version 1 opens whole, after a release has added and reordered missions', async () => {
  const folder = scratchFolder();
  const [pack, save] = [join(folder, 'pack'), join(folder, 'game.shellkeep')];
  copyFileSync(fixture('version-1.shellkeep'), save);
  cpSync(fixture('pack'), pack, { recursive: true });
  mkdirSync(join(pack, 'new'));
  writeFileSync(join(pack, 'new/check.sh'), 'false\n');
  writeFileSync(join(pack, 'new/static.sh'), 'mkdir -p "$GSH_HOME/Annex"\n');
  writeFileSync(join(pack, 'default.idx'), 'new\none\ntwo\n');
  const { stdout } = await play(
    ['--pack', pack, '--save', save],
    'gsh pcm; ls; cat Den/link; stat -c "%a %Y" Den/note; eval prize; grep -c CHECK_OK "$GSH_CONFIG/missions.log"',
  );
  expect(stdout).toBe('3\nAnnex\nDen\none\nkept\n400 86400\nwon\n1\n');
});

test('a save of version 2 opens, with its lesson and its player', () => {
  expect(readSaveFile(readFileSync(fixture('version-2.shellkeep'))).label).toMatchObject({
    list: { id: '0123456789abcdef', edition: 1, coach: false, undo: false },
    player: 'Zoé Roy',
    passed: 1,
  });
});

test('a damaged save is named, and left as it is', async () => {
  const save = join(scratchFolder(), 'game.shellkeep');
  const cut = readFileSync(fixture('version-1.shellkeep')).subarray(0, 200);
  writeFileSync(save, cut);
  expect(await play(['--save', save], 'true')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`${save}: This saved game is incomplete`),
  });
  expect(readFileSync(save)).toEqual(cut);
});

test('where the save cannot be written, the game says so and goes on', async () => {
  const file = join(scratchFolder(), 'file');
  writeFileSync(file, '');
  const { stdout, stderr } = await play(['--save', join(file, 'game')], 'touch one; gsh check > /dev/null; gsh pcm');
  expect([stdout, stderr]).toEqual([
    '2\n',
    expect.stringMatching(/^shellkeep: the game is not being saved: [^\n]*\n$/),
  ]);
});
