/** Games in Chromium, each in a fresh profile, served from loopback. */
import { readFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { type Browser, chromium } from '@playwright/test';
import { listen } from '../e2e/support/own-site.ts';
import { Player } from '../e2e/support/player.ts';
import { findChromium } from '../e2e/support/settings.ts';
import { passForOrdinary } from '../e2e/support/windows.ts';
import { SiteServer } from '../src/cli/site/server.ts';
import { readSite, withPack } from '../src/cli/site/site-files.ts';
import type { Pack } from '../src/packs/pack.ts';

/** Runs in the page before its own scripts. It notes when things happen, without any polling. */
const INSTRUMENTS = `
  new MutationObserver(() => {
    if (document.getElementById('root')?.dataset.state === 'ready') window.readyAt ??= performance.now();
  }).observe(document, { subtree: true, attributeFilter: ['data-state'] });
  const watchForGoal = new MutationObserver(() => {
    if (document.querySelector('.splash-goal')) window.goalAt = performance.now();
    if (window.goalAt || window.readyAt) watchForGoal.disconnect();
  });
  watchForGoal.observe(document, { subtree: true, childList: true });
  window.Worker = class extends Worker {
    constructor(...details) { super(...details); window.gameWorker = this; }
  };
  window.roundTrip = (request, answer) => new Promise((resolve) => {
    const start = performance.now();
    gameWorker.addEventListener('message', function listener({ data }) {
      if (data.type !== answer) return;
      gameWorker.removeEventListener('message', listener);
      resolve(performance.now() - start);
    });
    gameWorker.postMessage(request);
  });
`;

export class BrowserGame extends Player {
  /** Bytes that the server has sent. */
  sent = () => 0;
  url = '';

  /** From the start of the navigation to the first prompt, in milliseconds. */
  async load() {
    await this.page.goto('about:blank');
    await this.page.goto(this.url);
    await this.page.waitForFunction('window.readyAt', undefined, { polling: 100, timeout: 0 });
    return this.page.evaluate<number>('readyAt');
  }

  /** From a message to the worker to its answer, in milliseconds. */
  roundTrip(request: object, answer: string) {
    return this.page.evaluate<number>(`roundTrip(${JSON.stringify(request)}, '${answer}')`);
  }

  /** Runs a command of any length, without keeping the machine busy meanwhile, and returns the screen. */
  async finish(command: string) {
    await this.roundTrip({ type: 'keys', keys: `clear; ${command}\r` }, 'prompt');
    await this.page.evaluate('new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 50)))');
    return this.screen();
  }

  async rendererPids() {
    const session = await this.page.context().browser()!.newBrowserCDPSession();
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    return processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  }

  /** Of the page and its worker, in megabytes. Only Linux tells. */
  async memory() {
    const sizes = (await this.rendererPids()).map(
      (pid) => /^Anonymous: +(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))![1],
    );
    return Math.round(Math.max(...sizes.map(Number)) / 1000);
  }

  /** Chromium does this by itself, at a time of its choosing. */
  async collectGarbage() {
    for (const thread of [this.page, ...this.page.workers()])
      await thread.evaluate("gc({ type: 'major', execution: 'sync', flavor: 'last-resort' })");
    await pause(2000);
  }
}

/** For its first second or two, Chromium is busy with its own windows. A player's browser is past that. */
async function untilIdle(browser: Browser) {
  const session = await browser.newBrowserCDPSession();
  const seconds = async () =>
    (await session.send('SystemInfo.getProcessInfo')).processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
  for (let before = -1, now; (now = await seconds()) - before > 0.03; before = now) await pause(300);
}

export async function withGame<Result>(pack: Pack, use: (game: BrowserGame) => Promise<Result>) {
  const server = new SiteServer(withPack(readSite(), pack));
  const sockets: { bytesWritten: number }[] = [];
  const site = await listen(server.http.on('connection', (socket) => sockets.push(socket)));
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--js-flags=--expose-gc'] });
  try {
    // Caching the site in the background would run beside what is measured.
    const context = await browser.newContext({
      locale: 'en-GB',
      viewport: { width: 1440, height: 900 },
      serviceWorkers: 'block',
      bypassCSP: true,
    });
    await context.addInitScript(INSTRUMENTS);
    await passForOrdinary(context);
    const page = (await context.newPage()).on('dialog', (dialog) => void dialog.accept());
    await untilIdle(browser);
    const sent = () => sockets.reduce((sum, { bytesWritten }) => sum + bytesWritten, 0);
    return await use(Object.assign(new BrowserGame(page), { url: site.url, sent }));
  } finally {
    await browser.close();
    site.stop();
  }
}
