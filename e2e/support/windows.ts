/** Playwright's contexts are private windows. Most tests are about ordinary ones. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type BrowserContext, chromium } from '@playwright/test';
import { ORDINARY_WINDOW_KEY } from '../../src/ui/saves/private-window.ts';
import { findChromium } from './settings.ts';

/** As if an earlier visit had found the window to be ordinary. */
export function passForOrdinary(context: BrowserContext) {
  return context.addInitScript(`try { localStorage.setItem('${ORDINARY_WINDOW_KEY}', 'yes'); } catch {}`);
}

/** A real profile on disk, with these settings of Chromium's. They alone decide whether it has a service worker. */
export async function withProfile(preferences: object, use: (context: BrowserContext) => Promise<void>) {
  const folder = mkdtempSync(join(tmpdir(), 'shellkeep-profile-'));
  mkdirSync(join(folder, 'Default'));
  writeFileSync(join(folder, 'Default/Preferences'), JSON.stringify(preferences));
  const context = await chromium.launchPersistentContext(folder, {
    executablePath: findChromium(),
    locale: 'en-GB',
    serviceWorkers: 'allow',
  });
  try {
    await use(context);
  } finally {
    await context.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
