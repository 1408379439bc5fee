/** `npm run test:campaign`: tests the whole campaign in each language, and solves it in each engine. Its arguments go to Playwright. */
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT, run, script } from './setup/commands.js';
import { ensureNodeModules } from './setup/node-modules.js';
import { ensurePrograms } from './setup/programs.js';
import { ensureBrowsers, TEST_TOOLS } from './setup/system-packages.js';

const languages = readdirSync(join(ROOT, 'missions/01_harbour/01_jetty/goal')).map((file) => basename(file, '.txt'));

await script(async () => {
  await ensureNodeModules();
  await ensureBrowsers(TEST_TOOLS);
  await ensurePrograms();
  await run('vitest', ['run', 'tests/campaign/contents'], { env: { SHELLKEEP_THOROUGH: '1' } });
  for (const language of languages) await run('npm', ['run', '-s', 'cli', '--', 'test', '-L', language]);
  await run('playwright', ['test', '--config', 'playwright.campaign.config.ts', ...process.argv.slice(2)]);
});
