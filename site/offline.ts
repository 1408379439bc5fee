/** Builds the service worker, last of all, with the list of the site's files in it. */
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'vite';
import { listedForOffline, readSite } from '../src/cli/site/site-files.ts';
import { SERVICE_WORKER_FILE } from '../src/offline/messages.ts';

const SOURCE = fileURLToPath(new URL('../src/offline/service-worker.ts', import.meta.url));

export function offline(): Plugin {
  let outDir = '';
  return {
    name: 'shellkeep-offline',
    apply: 'build',
    configResolved(config) {
      outDir = resolve(config.root, config.build.outDir);
    },
    writeBundle: {
      order: 'post',
      sequential: true,
      async handler() {
        await build({
          configFile: false,
          logLevel: 'warn',
          publicDir: false,
          define: { 'process.env.NODE_ENV': '"production"' },
          build: {
            outDir,
            emptyOutDir: false,
            lib: { entry: SOURCE, formats: ['iife'], name: 'shellkeep', fileName: () => SERVICE_WORKER_FILE },
          },
        });
        writeFileSync(join(outDir, SERVICE_WORKER_FILE), listedForOffline(readSite(outDir)));
      },
    },
  };
}
