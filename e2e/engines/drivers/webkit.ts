/**
 * WebKitGTK, through classic WebDriver, which is JSON over HTTP: selenium-webdriver needs a newer Node than we do.
 * Under automation WebKit keeps its storage in memory, partitioned as usual, for as long as the browser runs.
 */
import { until } from '../until.ts';
import type { Browser } from './browser.ts';
import { executableOf } from './installed.ts';
import { startWebKitServer } from './webkit-server.ts';

/** WebDriver's codes for the keys that are not characters. */
const KEYS: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

/** A command with a body is a POST. */
async function send(url: string, body?: object, method = body ? 'POST' : 'GET') {
  const response = await fetch(url, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
  return value;
}

const strokes = (keys: string[]) => [
  ...keys.map((value) => ({ type: 'keyDown', value })),
  ...keys.toReversed().map((value) => ({ type: 'keyUp', value })),
];

export async function launchWebKit(): Promise<Browser> {
  const alwaysMatch = {
    unhandledPromptBehavior: 'accept',
    timeouts: { script: 240_000 },
    // Tracking prevention is on in Safari.
    'webkitgtk:browserOptions': { binary: executableOf('webkit'), args: ['--automation', '--enable-itp'] },
  };
  const server = await startWebKitServer();
  const { sessionId, capabilities } = await send(`${server.url}/session`, { capabilities: { alwaysMatch } }).catch(
    async (error) => {
      await server.stop();
      throw error;
    },
  );
  const session = `${server.url}/session/${sessionId}`;
  const call = (path: string, body?: object) => send(session + path, body);
  const find = (selector: string) => call('/element', { using: 'css selector', value: selector });
  const perform = (actions: object[]) => call('/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  const evaluate: Browser['evaluate'] = (code, ...args) =>
    call('/execute/sync', { script: `return (${code})(...arguments)`, args });
  const viewport = () => evaluate(() => ({ width: innerWidth, height: innerHeight }));

  return {
    version: capabilities.browserVersion,
    open: (url) => call('/url', { url }),
    reload: () => call('/refresh', {}),
    evaluate,
    type: (text) => perform([...text].flatMap((character) => strokes([character]))),
    press: (chord) => perform(strokes(chord.split('+').map((key) => KEYS[key] ?? key))),
    click: async (selector) => call(`/element/${Object.values(await find(selector))[0]}/click`, {}),
    enterFrame: async (selector) => call('/frame', { id: await find(selector) }),
    async switchToNewTab(action) {
      const tabs = (): Promise<string[]> => call('/window/handles');
      const [before, known] = [await call('/window'), await tabs()];
      await action();
      const handle = await until('a new tab', async () => (await tabs()).find((tab) => !known.includes(tab)));
      await call('/window', { handle });
      return () => call('/window', { handle: before });
    },
    unattended: (wait) => wait(),
    async setViewport({ width, height }) {
      const [outer, inner] = [await call('/window/rect'), await viewport()];
      await call('/window/rect', {
        width: width + outer.width - inner.width,
        height: height + outer.height - inner.height,
      });
      await until(`a viewport of ${width} by ${height}`, async () => {
        const now = await viewport();
        return now.width === width && now.height === height;
      });
    },
    async screenshot() {
      // WebKit answers after its next paint, which never comes on a still page. So one pixel flickers, too faintly to see.
      await evaluate(() => {
        const pixel = document.documentElement.appendChild(document.createElement('screenshot-pixel'));
        pixel.style.cssText = 'position: fixed; top: 0; left: 0; width: 1px; height: 1px';
        pixel.animate({ background: ['#00000001', '#ffffff02'] }, { duration: 100, iterations: Infinity });
      });
      const png = await call('/screenshot');
      await evaluate(() => document.querySelector('screenshot-pixel')!.remove());
      return Buffer.from(png, 'base64');
    },
    close: () => send(session, undefined, 'DELETE').finally(server.stop),
  };
}
