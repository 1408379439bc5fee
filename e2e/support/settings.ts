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

/** The first of these commands that is installed, else the macOS application. */
export function findOnPath(names: string[], application: string) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return [...names.flatMap((name) => folders.map((folder) => join(folder, name))), application].find(existsSync);
}

/** CHROMIUM names one; else the system's; else undefined, which is Playwright's own download. */
export function findChromium() {
  return (
    process.env.CHROMIUM ||
    findOnPath(['chromium', 'chromium-browser'], '/Applications/Chromium.app/Contents/MacOS/Chromium')
  );
}

/**
 * Chromium draws parts of its own window as web pages, at more cost to each test than the game's start. The flag takes
 * the place of Playwright's, so the second line has what the tests need of that.
 */
const LEAN_WINDOW = `--disable-features=${[
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI',
  'DestroyProfileOnBrowserClose,HttpsUpgrades,MediaRouter,OptimizationHints,NetworkTimeServiceQuerying,PaintHolding,ThirdPartyStoragePartitioning,AvoidUnnecessaryBeforeUnloadCheckSync',
].join()}`;
/** A test is over before it gains from having bash optimised, which takes longer than the game's start. */
const LATE_OPTIMISING = '--js-flags=--wasm-tiering-budget=400000000';
export const LEAN_CHROMIUM = [LEAN_WINDOW, LATE_OPTIMISING];
