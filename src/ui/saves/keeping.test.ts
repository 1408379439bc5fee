import { expect, test } from 'vitest';
import { keepingIn } from './keeping.ts';

const WEBKIT = [
  'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.5 Safari/605.1.15',
  'Mozilla/5.0 (iPad; CPU OS 17_5 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) CriOS/126.0 Mobile/15E148 Safari/604.1',
  'Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) FxiOS/127.0 Mobile/15E148',
];
const OTHERS = [
  'Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/126.0.0.0 Mobile Safari/537.36',
  'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/126.0.0.0 Safari/537.36 Edg/126.0',
  'Mozilla/5.0 (Macintosh; Intel Mac OS X 10.15; rv:128.0) Gecko/20100101 Firefox/128.0',
];

const inTabFrameAndApp = (userAgent) =>
  [{}, { isInForeignFrame: true }, { isInstalled: true }].map((where) => keepingIn({ userAgent, ...where }));

test.each(WEBKIT)('WebKit keeps a game only on the Home Screen: %s', (userAgent) => {
  expect(inTabFrameAndApp(userAgent)).toEqual(['a week', 'forgotten', 'kept']);
});

test.each(OTHERS)('other engines keep it, apart in a frame: %s', (userAgent) => {
  expect(inTabFrameAndApp(userAgent)).toEqual(['kept', 'apart', 'kept']);
});
