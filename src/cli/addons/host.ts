/** Add-on programs in Node. Downloads are kept in the user's cache folder. */
import { randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { AddonHost, DownloadStore } from '../../system/addons/host.ts';
import type { Report } from '../../system/addons/protocol.ts';
import { startThread } from './start-thread.ts';

export function folderStore(folder: string): DownloadStore {
  return {
    get: (key) => readFile(join(folder, key)).catch(() => undefined),
    async put(key, bytes) {
      const temporary = join(folder, `${randomUUID()}.part`);
      await mkdir(folder, { recursive: true });
      await writeFile(temporary, bytes);
      await rename(temporary, join(folder, key));
    },
  };
}

export function nodeAddonHost(): AddonHost {
  return {
    startThread: (report) =>
      startThread(
        (message) => report((message as { addon: Report }).addon),
        (message) => report({ type: 'failed', message }),
      ),
    fetch: (url, request) => fetch(url, request),
    downloads: folderStore(join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'shellkeep', 'addons')),
  };
}
