/** `shellkeep site`: static files that any web host can serve. */
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Command } from 'commander';
import { SERVICE_WORKER_FILE } from '../../offline/messages.ts';
import { PackError } from '../../packs/pack.ts';
import { packOption, type PackFlags, requireWholeList, select } from '../pack-options.ts';
import { readSite, withPack } from '../site/site-files.ts';

export const site = new Command('site')
  .description('write the game as a static site')
  .argument('<out>', 'a new or empty folder, or an earlier site to update')
  .addOption(packOption())
  .action(async (out: string, flags: PackFlags) => {
    const present = existsSync(out) ? readdirSync(out).filter((name) => !name.startsWith('.')) : [];
    if (present.length && !present.includes(SERVICE_WORKER_FILE))
      throw new PackError(`${out}: this folder holds something other than a site of Shellkeep`);
    const selection = await select([], flags);
    requireWholeList(selection);
    // An earlier version's files stay: pages that are open may still ask for them.
    for (const [path, bytes] of withPack(readSite(), selection.pack)) {
      mkdirSync(dirname(join(out, path)), { recursive: true });
      writeFileSync(join(out, path), bytes);
    }
    console.log(`The site is in ${out}.`);
  });
