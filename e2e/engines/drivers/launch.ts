import type { Browser, Engine } from './browser.ts';
import { launchWithPuppeteer } from './puppeteer.ts';
import { launchWebKit } from './webkit.ts';

export function launch(engine: Engine): Promise<Browser> {
  return engine === 'webkit' ? launchWebKit() : launchWithPuppeteer(engine);
}
