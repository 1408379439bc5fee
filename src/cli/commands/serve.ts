/** `shellkeep serve`: the site on this machine. With a pack, open pages reload whenever it changes. */
import { once } from 'node:events';
import { statSync, watch } from 'node:fs';
import { type AddressInfo, isIPv6 } from 'node:net';
import { Command } from 'commander';
import { numberBetween, packOption, type PackFlags, requireWholeList, select } from '../pack-options.ts';
import { CAMPAIGN_FOLDER } from '../read-pack.ts';
import { SiteServer, withReloading } from '../site/server.ts';
import { readSite, type SiteFiles, withPack } from '../site/site-files.ts';

const DEFAULT_PORT = 8080;
const HIGHEST_PORT = 65_535;
/** An editor's save is several events. */
const SETTLING_MILLISECONDS = 150;

export const serve = new Command('serve')
  .description('serve the game over HTTP')
  .addOption(packOption())
  .option('-p, --port <number>', '0 picks a free one', numberBetween(0, HIGHEST_PORT, 'whole number'), DEFAULT_PORT)
  .option('--host <address>', '0.0.0.0 lets other machines in', 'localhost')
  .action(async (flags: PackFlags & { port: number; host: string }) => {
    const built = readSite();
    const assemble = async (): Promise<SiteFiles> => {
      const selection = await select([], flags);
      requireWholeList(selection);
      return withReloading(withPack(built, selection.pack));
    };
    const hasPack = flags.pack !== CAMPAIGN_FOLDER;
    const server = new SiteServer(hasPack ? await assemble() : built);
    await once(server.http.listen(flags.port, flags.host), 'listening');

    let timer: ReturnType<typeof setTimeout> | undefined;
    const reload = (): Promise<void> =>
      assemble().then(
        (site) => server.replace(site),
        (error: Error) => console.error(`shellkeep: ${error.message}`),
      );
    if (hasPack) {
      watch(flags.pack, { recursive: statSync(flags.pack).isDirectory() }, () => {
        clearTimeout(timer);
        timer = setTimeout(() => void reload(), SETTLING_MILLISECONDS);
      }).on('error', (error) => console.error(`shellkeep: ${error.message}`));
    }
    const host = isIPv6(flags.host) ? `[${flags.host}]` : flags.host;
    console.log(`Shellkeep is at http://${host}:${(server.http.address() as AddressInfo).port}/`);
  });
