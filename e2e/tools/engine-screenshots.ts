/** Pictures of a running game at three sizes: `npx tsx e2e/tools/engine-screenshots.ts webkit URL FOLDER`. */
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Argument, Command } from 'commander';
import { type Engine, ENGINES } from '../engines/drivers/browser.ts';
import { launch } from '../engines/drivers/launch.ts';
import { Player } from '../engines/player.ts';
import { until } from '../engines/until.ts';

const SIZES = {
  desktop: { width: 1440, height: 900 },
  tablet: { width: 820, height: 1180 },
  phone: { width: 360, height: 740 },
};

async function photograph(engine: Engine, url: string, folder: string) {
  await mkdir(folder, { recursive: true });
  for (const [name, size] of Object.entries(SIZES)) {
    const browser = await launch(engine);
    const player = new Player(browser);
    const take = async (scene: string) => {
      await until('the end of the animations', () =>
        browser.evaluate(() =>
          document
            .getAnimations()
            .every(({ playState, effect }) => playState !== 'running' || effect!.getTiming().iterations === Infinity),
        ),
      );
      await writeFile(join(folder, `${name}-${scene}.png`), await browser.screenshot());
    };
    try {
      await browser.setViewport(size);
      await browser.open(url);
      await player.atPrompt();
      await take('start');
      await player.run('cd Harbour/Jetty/Teapot', 'gsh check', 'ls ~/Harbour', 'sleep 1000 &');
      await take('play');
      await player.start('nano diary');
      await player.sees('Exit');
      await take('nano');
    } finally {
      await browser.close();
    }
  }
}

await new Command()
  .addArgument(new Argument('<engine>').choices(ENGINES))
  .argument('<url>')
  .argument('<folder>')
  .action(photograph)
  .parseAsync();
