import { expect, test } from 'vitest';
import { Discoveries } from '../../src/game/watch/discoveries.ts';
import { PLAYER } from '../../src/system/user.ts';
import { openShell } from '../support/screen.ts';

async function explore(commands: string) {
  const screen = await openShell();
  const { kernel } = screen;
  for (const path of ['a/b', '.secret']) kernel.files(PLAYER).mkdir(`${PLAYER.home}/${path}`);
  const discoveries = new Discoveries(kernel, PLAYER.home, () => {});
  screen.type(`${commands}; echo done$?\r`);
  await screen.waitFor(/done\d/);
  discoveries.standIn(screen.terminal.leader!.cwd);
  return { kernel, discoveries };
}

test.each([
  ['ls', 'player a'],
  ['ls -lA', 'player a .secret'],
  ['ls a', 'player a b'],
  ['ls --hide=a', 'player'],
  ['tree', 'player a b'],
  ['tree -L 1', 'player a'],
  ['find . -type d', 'player a .secret b'],
  ['find . -name b -delete', 'player'],
  ['ls -R | wc -l', 'player'],
  ['MISSION_DIR=/m ls; MISSION_DIR=/m mkdir c', 'player'],
  ['ls; rm -r a; MISSION_DIR=/m mkdir a', 'player'],
  ['ln -s /etc/passwd file; ln -s a door', 'player door'],
  ['cd /usr/share', '/ usr home share player'],
])('after %s, the map holds: %s', async (commands, names) => {
  const { discoveries } = await explore(commands);
  expect(discoveries.chart().rooms.map(({ name }) => name)).toEqual(names.split(' '));
});

test('a player whose directory is removed stands in the one above', async () => {
  const { discoveries } = await explore('ls a; cd a/b; rmdir ../b');
  const { rooms, here } = discoveries.chart();
  expect(rooms.find(({ id }) => id === here)?.name).toBe('a');
});

test('memories bring the same map back', async () => {
  const { kernel, discoveries } = await explore('ls -R; ln -s a door');
  const later = new Discoveries(kernel, PLAYER.home, () => {});
  later.recall(discoveries.memories());
  expect(later.chart()).toEqual(discoveries.chart());
});
