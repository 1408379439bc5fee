import { readFile } from 'node:fs/promises';
import type { Browser, FrameLocator, Page } from '@playwright/test';
import { expect, Player } from './player.ts';
import { passForOrdinary } from './windows.ts';

export const saveStatus = (page: Page | FrameLocator) => page.locator('.save-status');

export async function chooseInMenu(page: Page | FrameLocator, action: string) {
  await saveStatus(page).click();
  await page.getByRole('dialog').getByRole('button', { name: action }).click();
}

/** The file that `action` makes the page download, as `setInputFiles` takes it. */
export async function downloaded(page: Page, action: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return {
    name: download.suggestedFilename(),
    mimeType: 'application/octet-stream',
    buffer: await readFile(await download.path()),
  };
}

export async function freshPlayer(browser: Browser) {
  const context = await browser.newContext({ locale: 'en-GB', viewport: { width: 1440, height: 900 } });
  await passForOrdinary(context);
  return new Player(await context.newPage());
}

export async function visit(player: Player, url: string) {
  await player.page.goto(url);
  await player.ready();
}

/** Past the guard against closing the tab. */
export async function reload(player: Player) {
  const accept = (dialog: { accept(): Promise<void> }) => void dialog.accept();
  player.page.on('dialog', accept);
  await player.page.reload();
  player.page.off('dialog', accept);
}

export function readyForOffline(page: Page) {
  return expect(saveStatus(page)).toHaveAttribute('data-offline', 'ready');
}
