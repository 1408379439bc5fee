/** `npm start`: serves the game as soon as it can be played, and builds the other programs meanwhile. */
import { script, start } from './setup/commands.js';
import { ensureNodeModules } from './setup/node-modules.js';
import { areProgramsBuilt, buildPrograms, ensurePrograms, hasCache } from './setup/programs.js';
import { BUILD_TOOLS, ensureSystemPackages } from './setup/system-packages.js';

await script(async () => {
  // With no cache at all, the compiler is sure to be needed.
  await Promise.all([ensureNodeModules(), hasCache() || ensureSystemPackages(BUILD_TOOLS)]);
  const complete = await areProgramsBuilt();
  if (!complete) await ensurePrograms(['--essential']);

  const server = start('vite', process.argv.slice(2));
  const children = [server.child];
  const stopChildren = () => children.forEach((child) => child.kill());
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stopChildren);
  process.on('exit', stopChildren);

  if (!complete) {
    console.error('You can play now. The editors, man, ps and the rest are being built meanwhile.');
    buildPrograms([], (child) => children.push(child)).then(
      () => console.error('All the programs are built. Reload the page to get them.'),
      (error) => server.child.killed || console.error(error.message),
    );
  }
  const status = await server.status;
  process.exit(server.child.killed ? 0 : status);
});
