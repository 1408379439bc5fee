/** The page in any of the three engines, as the system has it installed. */
import { setTimeout as pause } from 'node:timers/promises';
import type { Engine } from '../e2e/engines/drivers/browser.ts';
import { launch } from '../e2e/engines/drivers/launch.ts';
import { Player } from '../e2e/engines/player.ts';
import { listen } from '../e2e/support/own-site.ts';
import { SERVICE_WORKER_FILE } from '../src/offline/messages.ts';
import { SiteServer } from '../src/cli/site/server.ts';
import { readSite, withPack } from '../src/cli/site/site-files.ts';
import type { Pack } from '../src/packs/pack.ts';

/** For a browser to finish starting. */
const SETTLING_MILLISECONDS = 4000;
const BETWEEN_LOOKS = 1000;

/** It looks at the page seldom, so as to leave the processor to the game. */
export class SlowPlayer extends Player {
  url = '';

  /** From the start of the navigation to the first prompt, in milliseconds. */
  async load() {
    await this.browser.open(this.url);
    return this.seldom(() => this.browser.evaluate(() => performance.getEntriesByName('ready')[0]?.startTime));
  }

  /** Runs a command of any length, and returns the screen. */
  async finish(command: string) {
    await this.start(`clear; ${command}; echo ended $?`);
    return this.seldom(async () => /^[^]*^ended \d/m.exec(await this.screen())?.[0]);
  }

  private async seldom<Found>(look: () => Promise<Found | undefined>) {
    for (;;) {
      await pause(BETWEEN_LOOKS);
      const found = await look();
      if (found) return found;
    }
  }
}

export async function inEngine<Result>(engine: Engine, pack: Pack, use: (player: SlowPlayer) => Promise<Result>) {
  const files = withPack(readSite(), pack);
  // Caching the site in the background would run beside what is measured.
  files.delete(SERVICE_WORKER_FILE);
  const site = await listen(new SiteServer(files).http);
  const browser = await launch(engine);
  try {
    await browser.setViewport({ width: 1440, height: 900 });
    await pause(SETTLING_MILLISECONDS);
    return await use(Object.assign(new SlowPlayer(browser), { url: site.url }));
  } finally {
    await browser.close();
    site.stop();
  }
}
