/** `npm run -s cli -- ARGS`: the `shellkeep` command, from its source, after building what it needs. */
import { script } from './setup/commands.js';
import { runFromSource } from './setup/from-source.js';
import { ensureNodeModules } from './setup/node-modules.js';
import { ensureProgramsQuickly } from './setup/programs.js';
import { ensureSite } from './setup/site.js';

const SITE_COMMANDS = ['site', 'serve', 'scorm'];
const HELP = ['-h', '--help'];

const args = process.argv.slice(2);
const needsSite =
  SITE_COMMANDS.includes(args[0]) && !args.some((arg) => HELP.includes(arg)) && !process.env.SHELLKEEP_SITE;

await script(async () => {
  await ensureNodeModules();
  await ensureProgramsQuickly();
  if (needsSite) await ensureSite();
});
await runFromSource('src/cli/main.ts');
