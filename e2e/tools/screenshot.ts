/** Takes docs/screenshot.png from a running game: `npx tsx e2e/tools/screenshot.ts http://localhost:5173/`. */
import { chromium, expect } from '@playwright/test';
import { Player } from '../support/player.ts';
import { findChromium } from '../support/settings.ts';
import { passForOrdinary } from '../support/windows.ts';

const browser = await chromium.launch({ executablePath: findChromium() });
const page = await browser.newPage({ viewport: { width: 1440, height: 800 }, locale: 'en', reducedMotion: 'reduce' });
await passForOrdinary(page.context());
const player = new Player(page);
await page.goto(process.argv[2]);
await page.waitForSelector('[data-state=ready]', { state: 'attached' });
await player.run('ls', 'cd Harbour; ls', 'cd Jetty/Teapot', 'gsh check');
await player.run('cd ../../Beach; ls', 'cd "$(dirname */spyglass)"', 'gsh check');
await player.run('cd ~/Harbour/Ferry/Deck/Cabin', 'clear', 'gsh check');
await player.run('cd ~/Harbour/Beach; mkdir -p Hut/Loft', 'gsh check', 'cd ../Boathouse', 'clear', 'ls');
await page.getByRole('button', { name: 'X-ray' }).click();
await player.run('ls s* | sort -r > list');
await page.mouse.move(600, 200);
await expect(page.locator('.xray-pipe')).toBeVisible();
await expect(page.locator('.celebration')).toBeHidden();
await page.screenshot({ path: 'docs/screenshot.png' });
await browser.close();
