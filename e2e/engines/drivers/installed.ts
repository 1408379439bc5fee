/** Where the system keeps each engine. */
import { existsSync, readdirSync } from 'node:fs';
import { findChromium, findOnPath } from '../../support/settings.ts';
import type { Engine } from './browser.ts';

function findFirefox() {
  return (
    process.env.FIREFOX || findOnPath(['firefox-esr', 'firefox'], '/Applications/Firefox.app/Contents/MacOS/firefox')
  );
}

/** WebKitGTK's own small browser. */
function findMiniBrowser() {
  const folders = ['webkit2gtk-4.1', 'webkitgtk-6.0', 'webkit2gtk-4.0'];
  return readdirSync('/usr/lib')
    .flatMap((architecture) => folders.map((folder) => `/usr/lib/${architecture}/${folder}/MiniBrowser`))
    .find(existsSync);
}

export function executableOf(engine: Engine) {
  const path = { chromium: findChromium, webkit: findMiniBrowser, firefox: findFirefox }[engine]();
  if (!path) throw new Error(`${engine} is not installed: see docs/browsers.md`);
  return path;
}
