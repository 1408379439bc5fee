import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import type { Page } from '@playwright/test';
import { writeFragment } from '../src/lessons/fragment.ts';
import { downloaded, freshPlayer } from './support/game-menu.ts';
import { ownSite, packOf, stepFiles } from './support/own-site.ts';
import { startPlatform } from './support/platform.ts';
import { expect, test } from './support/player.ts';
import { SITES } from './support/settings.ts';

async function openCourse(page: Page, url: string, mission: number) {
  await page.goto(url);
  const frame = page.frameLocator('iframe');
  const isOn = async (number: number) => {
    await expect(frame.locator('#root')).toHaveAttribute('data-mission', String(number));
    await expect(frame.locator('#root')).toHaveAttribute('data-prompt', 'true');
  };
  await isOn(mission);
  const run = async (command: string) => {
    await frame.locator('.xterm-helper-textarea').focus();
    await page.keyboard.insertText(command);
    await page.keyboard.press('Enter');
  };
  return { frame, isOn, run, screen: frame.locator('.xterm-rows') };
}

test('a package keeps the marks of two students, across two computers and a new upload', async ({ page, browser }) => {
  const site = await ownSite(packOf(stepFiles(4)));
  await page.goto(`${site.url}#teach`);
  for (const name of ['Step 1', 'Step 2', 'Step 3']) await page.getByRole('checkbox', { name }).check();
  await page.getByLabel('Title').fill('Week 1');
  const { buffer } = await downloaded(page, () => page.getByRole('button', { name: 'SCORM package' }).click());
  await expect(page.getByText(/Week-1-scorm\.zip: [\d.]+ MB/)).toBeVisible();
  await page.close();
  const platform = await startPlatform(buffer);
  const zoe = () => platform.stored.get('Roy, Zoé')!;

  const { page: school } = await freshPlayer(browser);
  school.on('dialog', (dialog) => void dialog.accept());
  let lesson = await openCourse(school, platform.courseOf('Roy, Zoé'), 1);
  await expect(lesson.frame.locator('.marks')).toContainText('Zoé Roy');
  expect(zoe().core.lesson_status).toBe('incomplete');
  await lesson.run('touch made-1 mine; gsh check');
  await lesson.isOn(2);
  expect(zoe()).toMatchObject({
    core: {
      lesson_status: 'incomplete',
      score: { raw: '33' },
      exit: 'suspend',
      session_time: expect.stringMatching(/^\d+:\d\d:\d\d/),
    },
    objectives: { 0: { id: 'step.1', status: 'passed' }, 1: { status: 'incomplete' }, 2: { status: 'not attempted' } },
  });
  expect(zoe().suspend_data.length).toBeLessThanOrEqual(4096);

  lesson = await openCourse(school, platform.courseOf('King, Ada'), 1);
  await lesson.run('echo files: *');
  await expect(lesson.screen).toContainText(/files: \*.*files: \*/);

  const { page: home } = await freshPlayer(browser);
  lesson = await openCourse(home, platform.courseOf('Roy, Zoé'), 2);
  await expect(lesson.frame.getByRole('alert')).toContainText('stayed behind');
  await lesson.frame.getByRole('button', { name: 'Got it' }).click();
  await expect.poll(() => lesson.screen.locator('> div').count()).toBeGreaterThan(15);
  await lesson.frame.getByRole('button', { name: 'Full screen' }).click();
  await expect(lesson.frame.locator(':root:fullscreen')).toBeAttached();
  platform.state.isDown = true;
  await lesson.run('touch made-2; gsh check');
  await expect(lesson.frame.getByRole('alert')).toContainText('have not reached the platform');
  expect(zoe().core.score.raw).toBe('33');
  platform.state.isDown = false;
  await expect(lesson.frame.locator('.marks')).toContainText('67% sent');
  expect(zoe().core.score.raw).toBe('67');
  await home.close();

  platform.upload(buffer);
  lesson = await openCourse(school, platform.courseOf('Roy, Zoé'), 3);
  expect(zoe().core.score.raw).toBe('67');
  await lesson.run('test -f mine && touch made-3; gsh check');
  await expect(lesson.frame.getByRole('dialog')).toContainText('The platform has your mark: 100%');
  expect(zoe().core).toMatchObject({ lesson_status: 'completed', score: { raw: '100' } });
  expect(platform.stored.get('King, Ada')!.core).toMatchObject({ lesson_status: 'incomplete', score: { raw: '0' } });
  expect(platform.state.missing).toEqual([]);
  expect(await school.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
});

test("the command packages the campaign's missions, which say so when no platform is there", async ({
  player,
  page,
}, info) => {
  const [out, link] = [info.outputPath('lesson.zip'), writeFragment({ settings: { missions: ['01_harbour'] } })];
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--import', 'tsx', 'src/cli/main.ts', 'scorm', '--link', link, out],
    {
      env: { ...process.env, SHELLKEEP_SITE: SITES.campaign.folder },
    },
  );
  expect(stdout).toMatch(/lesson\.zip: [\d.]+ MB, \d+ missions/);
  const platform = await startPlatform(await readFile(out));
  await page.goto(`${platform.url}content/1/index.html`);
  await expect(page.getByRole('alert')).toContainText('would keep no marks');
  await page.getByRole('button', { name: 'Play without marks' }).click();
  await player.isOnMission(1);
  expect(platform.state.missing).toEqual([]);
});
