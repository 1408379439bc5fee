import { expect, test } from './test.ts';
import { POLLING } from './until.ts';

test('the coach, undo, the X-ray and git’s graph follow the player', async ({ player, web }) => {
  const textOf = (selector) =>
    expect.poll(() => web.evaluate((where) => document.querySelector(where)?.textContent ?? '', selector), POLLING);
  await player.open();
  await player.run('cd harbour');
  await textOf('[data-advice]').toBe('Capitals matter: cd Harbour');
  await player.run('rm -r Harbour', 'gsh undo', 'echo H* | wc -c');
  await player.finds('.xray-offer');
  await web.click('.xray-offer .button-main');
  await textOf('.xray-words').toBe('echoHarbour');
  await player.run('git init -q log; cd log; touch tides; git add .; git commit -qm First; git gc -q; touch winds');
  await textOf('[data-panel=git]').toMatch(/winds, new.*tides, new.*First/);
});
