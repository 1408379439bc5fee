/** Chromium and Firefox. Unlike Playwright, Puppeteer drives the system's Firefox and leaves storage partitioned. */
import { connect, type Frame, type KeyInput, launch, type LaunchOptions, type Page } from 'puppeteer-core';
import { until } from '../until.ts';
import type { Browser } from './browser.ts';
import { executableOf } from './installed.ts';

/** Puppeteer's defaults already turn off most background networking, telemetry and updates. */
const OPTIONS = {
  chromium: {
    browser: 'chrome',
    // The sandbox refuses to run as root, as in a container.
    args: [
      '--no-sandbox',
      '--disable-component-update',
      '--disable-domain-reliability',
      '--no-pings',
      '--accept-lang=en-GB',
    ],
  },
  firefox: {
    browser: 'firefox',
    extraPrefsFirefox: {
      // Total Cookie Protection, as in any new profile.
      'network.cookie.cookieBehavior': 5,
      'intl.accept_languages': 'en-GB',
      'app.normandy.enabled': false,
      'dom.push.connection.enabled': false,
      'media.gmp-manager.updateEnabled': false,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'toolkit.telemetry.unified': false,
    },
  },
} satisfies Record<string, LaunchOptions>;

export async function launchWithPuppeteer(engine: keyof typeof OPTIONS): Promise<Browser> {
  let browser = await launch({ ...OPTIONS[engine], executablePath: executableOf(engine), timeout: 0 });
  let page: Page;
  let frame: Frame | undefined;
  const current = () => frame ?? page.mainFrame();

  async function switchTo(tab: Page) {
    [page, frame] = [tab, undefined];
    // Firefox may have accepted it already.
    page.removeAllListeners('dialog').on('dialog', (dialog) => void dialog.accept().catch(() => {}));
    await page.bringToFront();
  }

  await switchTo((await browser.pages())[0]);
  return {
    version: (await browser.version()).replace(/.*\//, ''),
    async open(url) {
      frame = undefined;
      await page.goto(url, { timeout: 0 });
    },
    async reload() {
      frame = undefined;
      await page.reload({ timeout: 0 });
    },
    evaluate: (code, ...args) => current().evaluate(`(${code})(...${JSON.stringify(args)})`) as never,
    type: (text) => page.keyboard.type(text),
    async press(chord) {
      const keys = chord.split('+') as KeyInput[];
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    },
    click: (selector) => current().click(selector),
    async enterFrame(selector) {
      const inner = await (await current().$(selector))?.contentFrame();
      if (!inner) throw new Error(`no frame matches ${selector}`);
      frame = inner;
    },
    async switchToNewTab(action) {
      const [before, known] = [page, await browser.pages()];
      await action();
      await switchTo(await until('a new tab', async () => (await browser.pages()).find((tab) => !known.includes(tab))));
      return () => switchTo(before);
    },
    async unattended(wait) {
      if (engine !== 'firefox') return wait();
      const browserWSEndpoint = browser.wsEndpoint();
      await browser.disconnect();
      try {
        return await wait();
      } finally {
        browser = await connect({ browserWSEndpoint, protocol: 'webDriverBiDi', defaultViewport: null });
        await switchTo((await browser.pages())[0]);
      }
    },
    setViewport: (size) => page.setViewport(size),
    screenshot: async () => Buffer.from(await page.screenshot()),
    close: () => browser.close(),
  };
}
