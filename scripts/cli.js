/**
 * `npm run -s cli -- ARGS`: the `shellkeep` command, from its source. It runs in this very process, so input, output,
 * signals and the exit status are its own.
 */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, script } from './setup/commands.js';
import { ensureNodeModules } from './setup/node-modules.js';
import { ensurePrograms } from './setup/programs.js';

await script(async () => {
  await ensureNodeModules();
  if (!existsSync(join(ROOT, '.generated/programs/catalogue.json'))) await ensurePrograms();
});

// npm moves to the checkout's root, but the user's paths are relative to where the command was typed.
if (process.env.npm_lifecycle_event === 'cli' && process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);

const { register } = await import('tsx/esm/api');
register({ tsconfig: join(ROOT, 'tsconfig.node.json') });
await import('../src/cli/main.ts');
