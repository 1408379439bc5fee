/** `npm test`: every check, quickest first, stopping at the first that fails. */
import { run, script } from './setup/commands.js';
import { ensureNodeModules } from './setup/node-modules.js';
import { ensurePrograms } from './setup/programs.js';
import { ensureSite } from './setup/site.js';
import { BUILD_TOOLS, ensureBrowsers, TEST_TOOLS } from './setup/system-packages.js';

await script(async () => {
  // The kernel's tests compile small C programs, even when the cache has all the others.
  await Promise.all([ensureNodeModules(), ensureBrowsers([...BUILD_TOOLS, ...TEST_TOOLS])]);
  await Promise.all(['lint', 'types', 'unused'].map((check) => run('npm', ['run', check])));
  await ensurePrograms();
  await run('npm', ['run', 'test:unit']);
  await ensureSite();
  await run('npm', ['run', 'test:browser']);
});
