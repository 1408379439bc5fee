import { randomBytes } from 'node:crypto';
import { mkdir, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { dirname } from 'node:path';
import type { Page } from '@playwright/test';
import { strToU8, zipSync } from 'fflate';
import { makeArchive } from '../src/packs/import/open-archive.ts';
import { addToPack, packFile } from '../src/packs/pack.ts';
import { expectAccessibleInBothThemes } from './support/axe.ts';
import { chooseInMenu, downloaded, freshPlayer, readyForOffline, reload, visit } from './support/game-menu.ts';
import { listen, ownSite, packOf, stepFiles } from './support/own-site.ts';
import { expect, Player, test, UNCACHED } from './support/player.ts';
import { SITES } from './support/settings.ts';

test.use(UNCACHED);

const studentLink = (page: Page) => page.getByLabel('Link for students').inputValue();
const chosen = (page: Page) => page.locator('.chosen-title');

/** As Windows would save it: in a wrapping folder, with CRLF. */
function zipOf(files: Record<string, string>) {
  const entries = Object.entries(files).map(([path, text]) => [
    `lesson-main/${path}`,
    strToU8(text.replaceAll('\n', '\r\n')),
  ]);
  return { name: 'lesson.zip', mimeType: 'application/zip', buffer: Buffer.from(zipSync(Object.fromEntries(entries))) };
}

const RIDDLE = {
  'default.idx': 'riddle\n',
  'riddle/mission.json': '{ "title": "<b>Riddle</b>" }\n',
  'riddle/goal.txt': 'Make the answer.\n',
  'riddle/check.sh': 'test -f "$GSH_HOME/answer"\n',
  'riddle/auto.sh': 'touch "$GSH_HOME/answer"\ngsh check\n',
};

async function dropPack(page: Page, siteUrl: string, file: ReturnType<typeof zipOf>) {
  await page.goto(`${siteUrl}#teach`);
  await page.getByLabel('Students give their name').uncheck();
  await page.locator('input[type=file]:not([webkitdirectory])').setInputFiles(file);
  await expect(page.getByText(`${file.name} (missions:`)).toBeVisible();
}

test('from a link with three reordered missions to the results of two students', async ({ page, browser }) => {
  const site = await ownSite(
    packOf({
      ...stepFiles(5),
      'step/4/mission.json': '{ "title": "Step 4", "after": ["step/3"] }',
      'step/4/hints.txt': 'Try touch.\n',
    }),
  );
  await page.goto(`${site.url}#teach`);
  for (const name of ['Step 1', 'Step 2', 'Step 4']) await page.getByRole('checkbox', { name }).check();
  await expect(page.getByText('Needs “Step 3” before it.')).toBeVisible();
  await chosen(page).last().dragTo(chosen(page).first());
  await page.getByRole('button', { name: 'Move up: Step 2' }).press('Enter');
  await expect(page.getByRole('button', { name: 'Move up: Step 2' })).toBeFocused();
  await expect(chosen(page)).toHaveText(['1. Step 4', '2. Step 2', '3. Step 1']);
  await page.getByLabel('Title').fill('Monday');
  await page.getByLabel('Students give their name').check();
  const withoutPassword = await studentLink(page);
  await page.getByLabel('Admin password').fill('barnacle');
  await page.getByRole('link', { name: 'Class results' }).click();
  await page.getByRole('link', { name: 'Prepare a lesson' }).click();
  await expect(page.getByLabel('Admin password')).toHaveValue('barnacle');
  await expect(page.getByLabel('Link for students')).not.toHaveValue(withoutPassword);
  const [link, snippet] = [await studentLink(page), await page.getByLabel('For a course page').inputValue()];
  await page.getByRole('button', { name: 'QR code' }).click();
  await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();

  const zoe = await freshPlayer(browser);
  await zoe.page.goto(link);
  await zoe.page.getByLabel('Your name').fill('Zoé');
  await zoe.press('Enter');
  await zoe.ready();
  await reload(zoe);
  await zoe.run('gsh check', 'gsh hint', 'gsh reset', 'touch made-4; gsh check', 'gsh skip <<< gsh');
  await zoe.isOnMission(2);
  await zoe.run('gsh skip <<< barnacle');
  await zoe.isOnMission(3);
  const first = await downloaded(zoe.page, () => zoe.run('gsh report'));

  const course = await listen(
    createServer((_, response) => response.setHeader('Content-Type', 'text/html').end(snippet)),
  );
  const { page: coursePage } = await freshPlayer(browser);
  await coursePage.goto(course.url.replace('127.0.0.1', 'localhost'));
  const frame = coursePage.frameLocator('iframe');
  await frame.getByLabel('Your name').fill('=1+1');
  await frame.getByRole('button', { name: 'Start', exact: true }).click();
  await expect(frame.locator('#root')).toHaveAttribute('data-state', 'ready');
  await frame.locator('.xterm-helper-textarea').pressSequentially('touch made-4; gsh check\n');
  await expect(frame.locator('#root')).toHaveAttribute('data-mission', '2');
  const second = await downloaded(coursePage, () => chooseInMenu(frame, 'Download my report'));

  await page.goto(`${site.url}#class`);
  const edited = { ...second, buffer: Buffer.from(String(second.buffer).replace('=1+1', 'Copycat')) };
  await page
    .locator('input[type=file][multiple]')
    .setInputFiles([first, second, edited, { ...first, name: 'essay.pdf', buffer: Buffer.from('%PDF') }]);
  await expect(page.getByRole('alert')).toHaveText('essay.pdf: not a report of Shellkeep');
  await expect(page.getByRole('rowheader')).toHaveText([
    '=1+1Same game as Copycat',
    'CopycatEdited reportSame game as =1+1',
    'Zoé',
  ]);
  await expect(page.getByRole('row').last().getByRole('cell')).toContainText([
    '1/3',
    '2',
    '1',
    ':',
    '✓ 2 ?1',
    '» 0',
    '… 0',
  ]);
  await expect(page.locator('.stuck-chart li').nth(1)).not.toContainText('stuck');
  await expectAccessibleInBothThemes(page, test.info().title);
  const csv = String((await downloaded(page, () => page.getByRole('button', { name: 'Export CSV' }).click())).buffer);
  expect(csv).toMatch(
    /^\ufeff"student",.*"1\. Step 4: status".*\r\n"'=1\+1",.*\r\n.*\r\n"Zoé",,,1,2,1,\d+,"passed",2,1,/,
  );
  await page.getByRole('button', { name: 'Zoé', exact: true }).click();
  await expect(page.getByRole('dialog').locator('li strong')).toHaveText([
    'Started',
    'Failed check',
    'Hint',
    'Started again',
    'Passed',
    'Started',
    'Wrong password',
    'Skipped',
    'Started',
  ]);
  await expectAccessibleInBothThemes(page, test.info().title);

  const { page: later } = await freshPlayer(browser);
  await later.goto(`${site.url}#teach`);
  await later.getByLabel('Admin password').fill('another');
  await later.getByLabel('A link made earlier').fill(link);
  await later.getByRole('button', { name: 'Open' }).click();
  await expect(chosen(later)).toHaveText(['1. Step 4', '2. Step 2', '3. Step 1']);
  await expect(later.getByPlaceholder('as in the link')).toHaveValue('');
  expect(await studentLink(later)).toBe(link);
  await later.goto(link.slice(0, -9));
  await expect(later.getByRole('alert')).toContainText('cut short');
});

test('the builder filters by skill and previews goals @both', async ({ page }) => {
  await page.goto('#teach');
  await page.getByRole('checkbox', { name: 'Whole chapter' }).first().check();
  await expect(chosen(page).nth(5)).toBeVisible();
  await expectAccessibleInBothThemes(page, test.info().title);
  const offered = await page.locator('.offered-mission').count();
  await page.getByRole('combobox', { name: 'Skill' }).selectOption({ index: 1 });
  expect(await page.locator('.offered-mission').count()).toBeLessThan(offered);
  await page.getByRole('button', { name: 'Preview' }).first().click();
  await expect(page.getByRole('dialog').locator('.pack-text')).not.toBeEmpty();
});

test.describe('with a service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('a dropped pack is checked, mixed with ours, played offline, and handed in', async ({ page, browser }) => {
    const site = await ownSite(packOf(stepFiles(2)));
    const needy = {
      'default.idx': 'riddle\nneedy\n',
      'needy/goal.txt': 'No.\n',
      'needy/check.sh': 'python3 check.py\n',
      'needy/auto.sh': 'gsh check\n',
    };
    await dropPack(page, site.url, zipOf({ ...RIDDLE, ...needy }));
    await expect(page.locator('.findings')).toContainText('needy/check.sh:1: this pack needs python3');
    const warning = page.getByRole('status').filter({ hasText: 'needs python3' });
    await expect(warning).toBeVisible();
    await expect(page.locator('.chosen')).toContainText('this pack needs python3');
    await page.getByRole('button', { name: 'Run its tests' }).click();
    await expect(page.getByText('1 passed, 1 failed, 0 skipped')).toBeVisible();
    await expectAccessibleInBothThemes(page, test.info().title);
    await page.getByRole('button', { name: 'Remove: needy' }).click();
    await expect(warning).toBeHidden();
    await page.locator('summary', { hasText: /^step/ }).click();
    await page.getByRole('checkbox', { name: 'Step 2' }).check();
    await expect(chosen(page)).toHaveText(['1. <b>Riddle</b>', '2. Step 2']);
    const link = await studentLink(page);

    const student = await freshPlayer(browser);
    await visit(student, link);
    await student.run('touch answer; gsh check');
    await readyForOffline(student.page);
    site.stop();
    await reload(student);
    await student.isOnMission(2);
    await student.run('touch made-2; gsh check');
    await student.press('Escape');
    const report = await downloaded(student.page, () => student.run('gsh report'));

    await page.getByRole('link', { name: 'Class results' }).click();
    await page.locator('input[type=file][multiple]').setInputFiles(report);
    await expect(page.getByRole('row').last()).toContainText('2/2');
  });
});

test('a large pack is fetched from its site once the student agrees, or dropped as a file', async ({
  page,
  browser,
}) => {
  const site = await ownSite(packOf(stepFiles(1)));
  const archive = zipOf({ ...RIDDLE, 'riddle/noise.txt': randomBytes(60_000).toString('base64') });
  const host = { requests: 0, allows: false };
  const elsewhere = await listen(
    createServer((_, response) => {
      host.requests++;
      response.writeHead(200, host.allows ? { 'Access-Control-Allow-Origin': '*' } : {}).end(archive.buffer);
    }),
  );
  await dropPack(page, site.url, archive);
  await expect(page.getByRole('radio', { name: 'inside the link' })).toBeDisabled();
  const asFile = await studentLink(page);
  await page.getByRole('radio', { name: 'from an address' }).check();
  await page.getByLabel('Address of that file').fill(`${elsewhere.url}lesson.zip`);

  const student = await freshPlayer(browser);
  await student.page.goto(await studentLink(page));
  const agree = student.page.getByRole('button', { name: `Fetch it from ${new URL(elsewhere.url).host}` });
  await expect(agree).toBeVisible();
  expect(host.requests).toBe(0);
  await agree.click();
  await expect(student.page.getByRole('alert')).toContainText('CORS');
  await expectAccessibleInBothThemes(student.page, test.info().title);
  host.allows = true;
  await agree.click();
  await expect(student.goal).toContainText('Make the answer.');
  const { requests } = host;
  await reload(student);
  await student.ready();
  expect(host.requests).toBe(requests);

  const other = await freshPlayer(browser);
  await other.page.goto(asFile);
  await other.page.locator('input[type=file]').setInputFiles(zipOf(RIDDLE));
  await expect(other.page.getByRole('alert')).toContainText('not the file that the link was made with');
  await other.page.locator('input[type=file]').setInputFiles(archive);
  await expect(other.goal).toContainText('Make the answer.');
});

test('a folder is taken too, and an archive that leaves the pack is refused', async ({ page, context }, info) => {
  for (const [path, text] of Object.entries(RIDDLE)) {
    await mkdir(dirname(info.outputPath('folder', path)), { recursive: true });
    await writeFile(info.outputPath('folder', path), text);
  }
  await page.goto(`${SITES.sampler.path}#teach`);
  await page.getByLabel('Students give their name').uncheck();
  await page.locator('input[type=file]:not([webkitdirectory])').setInputFiles(zipOf({ ...RIDDLE, '../../escape': '' }));
  await expect(page.getByRole('alert')).toContainText('escape leads out of the pack');
  await page.locator('input[webkitdirectory]').setInputFiles(info.outputPath('folder'));
  await expect(chosen(page)).toHaveText(['1. <b>Riddle</b>']);
  const [tried] = await Promise.all([
    context.waitForEvent('page'),
    page.getByRole('link', { name: 'Try as a student' }).click(),
  ]);
  await expect(new Player(tried).goal).toContainText('Make the answer.');
});

test('a padded archive with text in a code page opens, for the teacher and for the student', async ({
  page,
  browser,
}) => {
  const site = await ownSite(packOf(stepFiles(1)));
  const goal = 'Спуститесь в подвал';
  const windows1251 = Uint8Array.from(goal, (letter) =>
    letter === ' ' ? 32 : letter.charCodeAt(0) - 'А'.charCodeAt(0) + 0xc0,
  );
  const pack = packOf({ 'cellar/check.sh': 'true' });
  addToPack(pack, 'cellar/goal.txt', packFile(windows1251));
  const buffer = Buffer.concat([await makeArchive(pack), Buffer.alloc(5000)]);
  await dropPack(page, site.url, { name: 'lesson.tgz', mimeType: 'application/gzip', buffer });
  await expect(page.locator('.findings')).toContainText('cellar/goal.txt: not in UTF-8: it is read as windows-1251');
  const student = await freshPlayer(browser);
  await visit(student, await studentLink(page));
  await expect(student.page.getByText(goal).first()).toBeVisible();
});
