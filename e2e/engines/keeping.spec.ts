/** What each engine keeps: the game in a frame or after a loss, and the site offline and through an update. */
import { createServer } from 'node:http';
import { listen, ownSite, packOf, stepFiles } from '../support/own-site.ts';
import { expect, test } from './test.ts';
import { until } from './until.ts';

const showing = (web, selector, text) =>
  until(text, () =>
    web.evaluate((where, what) => document.querySelector(where)?.textContent.includes(what), selector, text),
  );

test('a game in a frame on another site says what holds, and moves to a tab of its own', async ({
  web,
  player,
  engine,
}) => {
  const site = await ownSite(packOf(stepFiles(4)));
  const frame = `<iframe src="${site.url}" width="1200" height="700" onload="this.className = 'loaded'"></iframe>`;
  const course = await listen(
    createServer((_, response) => response.setHeader('Content-Type', 'text/html').end(frame)),
  );
  await web.open(course.url.replace('127.0.0.1', 'localhost'));
  await player.finds('iframe.loaded');
  await web.enterFrame('iframe');
  await player.atPrompt();
  await web.click('.xterm-screen');
  await player.run('echo mine > note; touch made-1; gsh check');
  await player.finds(`[data-saving=${engine === 'webkit' ? 'forgotten' : 'saved'}]`);
  await showing(web, '.banner', engine === 'webkit' ? 'does not keep your game' : 'inside this course page only');

  const goBack = await web.switchToNewTab(() => web.click('.banner .button-main'));
  await player.isOnMission(2);
  expect(await web.evaluate(() => location.href)).toBe(site.url);
  await player.run('touch made-2; gsh check');
  await web.reload();
  await player.isOnMission(3);
  await player.run('cat note');
  await player.sees(/^mine$/m);

  // The frame's older copy replaces the tab's only if the player says so.
  await goBack();
  await web.enterFrame('iframe');
  await showing(web, '[role=alert]', 'moved to another tab');
  await web.click('[role=alert] .button-main');
  await player.isOnMission(2);
  await web.switchToNewTab(() => web.click('.banner .button-main'));
  await showing(web, 'dialog', 'Missions passed in it: 2.Missions passed in the game that takes its place: 1.');
});

test('a deleted database gets the game back, and a start that hangs has a way out', async ({ web, player }) => {
  await web.open((await ownSite(packOf(stepFiles(3)))).url);
  await player.run('echo exec sh > .bashrc; touch made-1; gsh check');
  await web.evaluate(
    () => new Promise((resolve) => (indexedDB.deleteDatabase('shellkeep /').onsuccess = () => resolve(0))),
  );
  await player.run('touch made-2; gsh check');
  await web.reload();
  await showing(web, '.banner', 'Start without my start-up files');
  await web.click('.banner .button-main');
  await player.isOnMission(3);
});

test('the site takes an update at a reload, and then plays with no server', async ({ web, player }) => {
  const site = await ownSite(packOf(stepFiles(3, 'The first edition.')));
  await web.open(site.url);
  await player.run('touch made-1; gsh check');
  await player.finds('[data-offline=ready]');
  site.publish(packOf(stepFiles(3, 'The second edition.')));
  await web.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await showing(web, '.stage', 'A new version');
  site.stop();
  await web.reload();
  await showing(web, '#goal', 'The second edition.');
  await player.run('tree --version');
  await player.sees('tree v2');
});
