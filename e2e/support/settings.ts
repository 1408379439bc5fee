/** Where the browser tests find their browser and their sites. SHELLKEEP_TEST_PORT lets several runs share a machine. */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const PORT = Number(process.env.SHELLKEEP_TEST_PORT ?? 4391);
export const ORIGIN = `http://127.0.0.1:${PORT}`;

/** Production builds, each served under a sub-path: the campaign, and a small pack with one of everything. */
export const SITES = {
  campaign: { path: '/courses/unix/', pack: 'missions', folder: `.generated/e2e/${PORT}/campaign` },
  sampler: { path: '/sampler/', pack: 'e2e/fixtures/sampler', folder: `.generated/e2e/${PORT}/sampler` },
};

/** CHROMIUM names one; else the system's; else undefined, which is Playwright's own download. */
export function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = ['chromium', 'chromium-browser'].flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.CHROMIUM || [...onPath, '/Applications/Chromium.app/Contents/MacOS/Chromium'].find(existsSync);
}
