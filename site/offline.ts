/** Builds the service worker, last of all, with the list of the site's files in it. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'vite';
import type { PrecacheEntry } from 'workbox-precaching';
import { SERVICE_WORKER_FILE } from '../src/offline/messages.ts';

const SOURCE = fileURLToPath(new URL('../src/offline/service-worker.ts', import.meta.url));
/** Their names change with their content. */
const HASHED = /^(assets|files)\//;

function listFiles(folder: string, isWanted: (url: string) => boolean): PrecacheEntry[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .filter((url) => url !== SERVICE_WORKER_FILE && isWanted(url))
    .sort()
    .map((url) => ({
      url,
      revision: HASHED.test(url)
        ? null
        : createHash('sha256')
            .update(readFileSync(join(folder, url)))
            .digest('hex'),
    }));
}

/** Files that match `onDemand` are not fetched ahead of their use. */
export function offline(onDemand?: RegExp): Plugin {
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
        const files = listFiles(outDir, (url) => !onDemand?.test(url));
        await build({
          configFile: false,
          logLevel: 'warn',
          publicDir: false,
          define: { SITE_FILES: JSON.stringify(files), 'process.env.NODE_ENV': '"production"' },
          build: {
            outDir,
            emptyOutDir: false,
            lib: { entry: SOURCE, formats: ['iife'], name: 'shellkeep', fileName: () => SERVICE_WORKER_FILE },
          },
        });
      },
    },
  };
}
