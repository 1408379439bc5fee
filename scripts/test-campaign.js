/** `npm run test:campaign`: solves the whole campaign in each engine. Its arguments go to Playwright. */
import { run, script } from './setup/commands.js';
import { ensureNodeModules } from './setup/node-modules.js';
import { ensurePrograms } from './setup/programs.js';
import { ensureBrowsers } from './setup/system-packages.js';

await script(async () => {
  await ensureNodeModules();
  await ensureBrowsers();
  await ensurePrograms();
  await run('playwright', ['test', '--config', 'playwright.campaign.config.ts', ...process.argv.slice(2)]);
});
