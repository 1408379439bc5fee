/** `npm run build`: writes the static site, with every program, to dist/. */
import { run, script } from './setup/commands.js';
import { ensureNodeModules } from './setup/node-modules.js';
import { ensurePrograms } from './setup/programs.js';

await script(async () => {
  await ensureNodeModules();
  await ensurePrograms();
  await run('vite', ['build', ...process.argv.slice(2)]);
});
