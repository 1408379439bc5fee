import { expect, test, UNCACHED } from './support/player.ts';

test.use(UNCACHED);

test('a newcomer types through the first six missions @both', async ({ player, page }) => {
  await player.open();
  await player.isOnMission(1);
  await expect(player.terminal).toBeFocused();
  await page.keyboard.type('cd Harb\t');
  await player.sees(/cd Harbour\/$/);
  await player.untilPrompt(() => player.press('Enter'));
  await player.run('gsh check');
  await player.sees('You are in the Harbour.');
  await player.isOnMission(1);

  await player.run('cd Jetty/Teapot');
  await player.press('ArrowUp', 'ArrowUp');
  await player.sees(/gsh check$/);
  await player.press('Enter');
  await player.isOnMission(2);

  await player.run('cd ../../Beach', 'ls -R | grep -c spyglass');
  await player.sees(/^1$/m);
  await player.run('cd "$(dirname */spyglass)"', 'gsh check');
  await player.isOnMission(3);

  await player.start('sleep 1000');
  await player.inProgram('sleep');
  await player.untilPrompt(() => player.press('Control+c'));
  await player.run('echo status $?');
  await player.sees('status 130');
  await player.run('cd ~/Harbour/Ferry/Deck/Cabin', 'gsh check');
  await player.isOnMission(4);

  await player.run('cd ~/Harbour/Beach', 'mkdir Hut Hut/Loft', 'gsh check');
  await player.isOnMission(5);
  await player.run('cd ../Boathouse', 'rm seaweed mud splinters', 'gsh check');
  await player.isOnMission(6);
  await player.run('cd ../Beach', 'mv oar sail ../Boathouse', 'gsh check');
  await player.isOnMission(7);
});
