/** `npm run test:campaign`: tests the whole campaign in each language, and solves it in each engine. Its arguments go to Playwright. */
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT, run, script } from './setup/commands.js';
import { ensureNodeModules } from './setup/node-modules.js';
import { ensurePrograms } from './setup/programs.js';
import { ensureBrowsers } from './setup/system-packages.js';

const languages = readdirSync(join(ROOT, 'missions/01_harbour/01_jetty/goal')).map((file) => basename(file, '.txt'));

await script(async () => {
  await ensureNodeModules();
  await ensureBrowsers();
  await ensurePrograms();
  for (const language of languages) await run('npm', ['run', '-s', 'cli', '--', 'test', '-L', language]);
  await run('playwright', ['test', '--config', 'playwright.campaign.config.ts', ...process.argv.slice(2)]);
});
