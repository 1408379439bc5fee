import { test } from './test.ts';

test('a chapter is played, with a failed check, nano and a stopped job, and the game resumes', async ({
  player,
  web,
}) => {
  await player.open();
  await player.type('cd Harb');
  await web.press('Tab');
  await player.sees(/cd Harbour\/$/);
  await player.untilPrompt(() => web.press('Enter'));
  await player.run('gsh check');
  await player.sees('You are in the Harbour.');
  await player.isOnMission(1);

  const solutions = [
    'cd Jetty/Teapot',
    'cd ../../Beach; cd "$(dirname */spyglass)"',
    'cd ~/Harbour/Ferry/Deck/Cabin',
    'cd ~/Harbour/Beach; mkdir Hut Hut/Loft',
    'cd ../Boathouse; rm seaweed mud splinters',
    'cd ../Beach; mv oar sail ../Boathouse',
  ];
  for (const [index, solution] of solutions.entries()) {
    await player.run(solution, 'gsh check');
    await player.isOnMission(index + 2);
  }

  await player.start('nano ~/diary');
  await player.sees('GNU nano');
  await player.untilCoached();
  await player.type('Calm sea at noon.');
  await web.press('Control+o');
  await player.sees('File Name to Write');
  await web.press('Enter');
  await player.sees('Wrote 1 line');
  await player.untilPrompt(() => web.press('Control+x'));

  await player.start(`awk -W interactive 'BEGIN { print 6 * 7 } { print $1 * 2 }'`);
  await player.sees(/^42$/m);
  await player.untilPrompt(() => web.press('Control+z'));
  await player.sees(/\[1\]\+ +Stopped +awk/);
  await player.finds('.job[data-job=stopped]');
  await player.start('fg');
  await player.finds('.job[data-job=foreground]');
  await player.type('111');
  await web.press('Enter');
  await player.sees(/^222$/m);
  await player.untilPrompt(() => web.press('Control+c'));

  await player.run('cd ../Ferry; mkdir Hold; mv $(find -name flour -o -name lemons) Hold');
  await player.run('rm $(find -name puddle); mv Deck/{r,fl}ag', 'gsh check');
  // A success is saved before it is announced, and the diary with it.
  await player.isOnMission(8);
  await web.reload();
  await player.isOnMission(8);
  await player.run('tr a-z A-Z < ~/diary');
  await player.sees('CALM SEA AT NOON.');
});
