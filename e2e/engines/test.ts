/** The tests of this folder run once in each engine, each in a browser of its own. */
import { writeFile } from 'node:fs/promises';
import { test as base } from '@playwright/test';
import type { Browser, Engine } from './drivers/browser.ts';
import { launch } from './drivers/launch.ts';
import { Player } from './player.ts';

export { expect } from '@playwright/test';

/** `browser` is Playwright's own fixture, so ours is `web`. */
export const test = base.extend<{ engine: Engine; web: Browser; player: Player }>({
  engine: ['chromium', { option: true }],
  async web({ engine }, use, info) {
    test.skip(engine === 'webkit' && process.platform !== 'linux', 'WebKitGTK can only be driven on Linux');
    const web = await launch(engine);
    try {
      info.annotations.push({ type: engine, description: web.version });
      await web.setViewport({ width: 1280, height: 800 });
      await use(web);
      // WebKit never paints the empty page that it starts on.
      const hasPicture =
        info.status !== info.expectedStatus && (await web.evaluate(() => location.protocol)) !== 'about:';
      if (hasPicture) await writeFile(info.outputPath('failure.png'), await web.screenshot());
    } finally {
      await web.close();
    }
  },
  player: ({ web }, use) => use(new Player(web)),
});
