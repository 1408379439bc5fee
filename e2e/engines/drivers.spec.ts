/** The tests of storage mean something only if each engine is driven as people use it. */
import { createServer } from 'node:http';
import { listen } from '../support/own-site.ts';
import { expect, test } from './test.ts';

const PNG_WIDTH_OFFSET = 16;

test("a frame on another site has storage of its own, and a tab that it opens has the site's", async ({
  web,
  player,
}) => {
  const pages: Record<string, () => string> = {
    '/': () => '<input autofocus><button onclick="window.open(`/tab`)">Open</button>',
    '/tab': () => '<h1>Tab</h1>',
    '/course': () => `<iframe src="${site.url}" onload="this.className = 'loaded'"></iframe>`,
  };
  const site = await listen(
    createServer(({ url }, response) => response.setHeader('Content-Type', 'text/html').end(pages[url!]?.())),
  );
  const stored = () => web.evaluate(() => localStorage.getItem('place'));
  await web.open(site.url);
  await web.evaluate(async (place) => localStorage.setItem('place', place), 'top');

  await web.open(`${site.url.replace('127.0.0.1', 'localhost')}course`);
  await player.finds('iframe.loaded');
  await web.enterFrame('iframe');
  expect(await stored()).toBeNull();
  await web.click('input');
  await web.type('Ab "$~|x');
  await web.press('Backspace');
  expect(await web.evaluate(() => document.querySelector('input')!.value)).toBe('Ab "$~|');

  const goBack = await web.switchToNewTab(() => web.click('button'));
  await player.finds('h1');
  expect(await stored()).toBe('top');
  await goBack();
  await player.finds('iframe');
  site.stop();

  await web.setViewport({ width: 360, height: 740 });
  const png = await web.screenshot();
  expect(png.readUInt32BE(PNG_WIDTH_OFFSET)).toBe(360);
});
