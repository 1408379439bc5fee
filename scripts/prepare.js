/**
 * Builds what the package carries: dist/ and lib/. npm runs this to pack, to link, and to install from git, where it runs
 * no `prepack`. It also runs it after installing a checkout's own dependencies, and then there is nothing to build.
 */
import { realpathSync } from 'node:fs';
import { ASIDE, ROOT, run, script } from './setup/commands.js';
import { ensureNodeModules } from './setup/node-modules.js';
import { ensurePrograms } from './setup/programs.js';
import { ensureSite } from './setup/site.js';

const PACKAGING = ['pack', 'publish', 'link', 'run', 'run-script'];

const { npm_command: command, npm_config_local_prefix: project, npm_config_global: global } = process.env;
const isOwnProject = project !== undefined && realpathSync(project) === ROOT;
/** In its temporary clone, npm's `install --global` from git links the clone itself, then deletes it and reports success. */
const linksTemporaryClone =
  global === 'true' && '_PACOTE_NO_PREPARE_' in process.env && process.env.npm_config_install_links !== 'true';

if (!isOwnProject || global === 'true' || PACKAGING.includes(command)) {
  await script(async () => {
    if (linksTemporaryClone) throw new Error('To install Shellkeep globally from git, add --install-links.');
    await ensureNodeModules();
    await ensurePrograms();
    await ensureSite();
    await run(process.execPath, ['--import', 'tsx', 'src/cli/bundle/write.ts'], { stdio: ASIDE });
  });
}
