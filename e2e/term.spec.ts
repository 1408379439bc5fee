import type { Page } from '@playwright/test';
import { strToU8, zipSync } from 'fflate';
import { writeFragment } from '../src/lessons/fragment.ts';
import { expectAccessibleInBothThemes } from './support/axe.ts';
import { chooseInMenu, downloaded, freshPlayer, reload } from './support/game-menu.ts';
import { ownSite, packOf, stepFiles } from './support/own-site.ts';
import { expect, type Player, test, UNCACHED } from './support/player.ts';

test.use(UNCACHED);

const click = (page: Page, name: string | RegExp) => page.getByRole('button', { name }).click();

async function handOut(teacher: Page) {
  await teacher.getByLabel('Link for students').focus();
  return teacher.getByLabel('Link for students').inputValue();
}

async function sitDown(student: Player, name: string, mission: number) {
  await student.page.getByLabel('Your name').fill(name);
  await student.press('Enter');
  await student.isOnMission(mission);
}

async function report({ page }: Player) {
  const file = await downloaded(page, () => chooseInMenu(page, 'Download my report'));
  await page.keyboard.press('Escape');
  return file;
}

test('a course of three weeks, from the first link to the gradebook', async ({ page: teacher, browser }) => {
  const check = 'test -f "$GSH_HOME/made-5" || { echo "There is no file made-5 among $(ls)."; false; }\n';
  const site = await ownSite(packOf({ ...stepFiles(5), 'step/5/check.sh': check }));
  const pick = (name: string) => teacher.getByRole('checkbox', { name });

  // Week 1: two students share a computer, and one mistypes her name.
  await teacher.goto(site.url);
  await teacher.getByRole('link', { name: 'For teachers' }).click();
  await expect(teacher.getByLabel('Students give their name')).toBeChecked();
  for (const name of ['Step 1', 'Step 2']) await pick(name).check();
  await teacher.getByLabel('Title').fill('Weak 1');
  const first = await handOut(teacher);
  const school = await freshPlayer(browser);
  await school.page.goto(first.replace('=', '%3D'));
  await sitDown(school, 'Zeo Roy', 1);
  await school.run('touch made-1 mine; gsh check');
  const early = await report(school);
  await chooseInMenu(school.page, 'Correct my name');
  await school.page.getByLabel('Your name').fill('Zoé Roy');
  await school.press('Enter');
  await expect(school.page.getByRole('dialog', { name: 'My report' })).toContainText('Corrected from: Zeo Roy');
  await expectAccessibleInBothThemes(school.page, test.info().title);
  await reload(school);
  await school.isOnMission(2);
  await click(school.page, 'Zoé Roy. Not you?');
  await sitDown(school, 'Ada King', 1);
  await school.run('touch made-{1,2}; gsh check; gsh check');
  const last = school.page.getByRole('dialog', { name: 'The end of the journey' });
  const ada = await downloaded(school.page, () => last.getByRole('button', { name: 'Download my report' }).click());
  expect(ada.name).toBe('report-Ada-King-Weak-1.json');
  await school.press('Escape');
  await click(school.page, 'Not you?');

  // Week 2: the lesson is mended and lengthened. Zoé goes on at school, and then starts it again at home.
  await teacher.reload();
  await expect(teacher.getByLabel('Link for students')).toHaveValue(first);
  await teacher.getByLabel('Title').fill('Week 1');
  await pick('Step 3').check();
  await expect(teacher.getByLabel('Link for students')).toBeHidden();
  await teacher.getByRole('radio', { name: 'The same lesson' }).check();
  const edited = await handOut(teacher);
  await school.page.goto(edited);
  await expect(school.page.getByRole('heading', { name: 'Week 1', exact: true })).toBeVisible();
  await sitDown(school, 'roy  ZOÉ', 2);
  await school.run('test -f mine && touch made-2; gsh check');
  await school.isOnMission(3);
  const atSchool = await report(school);
  await school.page.goto(first);
  await expect(school.page.getByRole('img', { name: '2 of 2 missions passed' })).toBeVisible();
  await school.page.close();
  const home = await freshPlayer(browser);
  await home.page.goto(edited);
  await sitDown(home, 'Zoé Roy', 1);
  const atHome = await report(home);

  // Week 3: a second lesson, made from the first.
  for (const name of ['Step 1', 'Step 2', 'Step 3']) await pick(name).uncheck();
  for (const name of ['Step 4', 'Step 5']) await pick(name).check();
  await teacher.getByLabel('Title').fill('Week 3');
  await teacher.getByRole('radio', { name: 'A new lesson' }).check();
  await expect(teacher.locator('.made-lessons li')).toContainText(['Week 3', 'Week 1']);
  await expectAccessibleInBothThemes(teacher, test.info().title);
  await home.page.goto(await handOut(teacher));
  await sitDown(home, 'Zoé Rooy', 1);
  await home.run('touch made-4 diary; gsh check; gsh check; gsh check');
  const third = await report(home);
  expect(String(third.buffer)).not.toContain('diary');
  await home.page.close();

  const submissions = zipSync({
    'Zoé Roy_1_assignsubmission_file': {
      [early.name]: early.buffer,
      [atSchool.name]: atSchool.buffer,
      'essay.pdf': strToU8('%PDF'),
    },
    'Zoé Roy_2_assignsubmission_file': {
      'work.zip': zipSync({ [atHome.name]: atHome.buffer, [third.name]: third.buffer }),
    },
    'Ada King_3_assignsubmission_file': { [ada.name]: ada.buffer },
  });
  const list =
    'Class 4B;;\r\nFirst name;Last name;Email address\r\nZoé;Roy;zoe@example.org\r\nAda;King;ada@example.org\r\nCy;Ott;cy@example.org\r\n';
  await teacher.getByRole('link', { name: 'Class results' }).click();
  await teacher.locator('input[type=file][multiple]').setInputFiles([
    { name: 'submissions.zip', mimeType: 'application/zip', buffer: Buffer.from(submissions) },
    { name: 'class.csv', mimeType: 'text/csv', buffer: Buffer.from(list, 'latin1') },
  ]);
  await expect(teacher.getByRole('status')).toHaveText('5 reports · 1 other file passed over · class.csv: 3 students');
  await expectAccessibleInBothThemes(teacher, test.info().title);
  await teacher.getByRole('button', { name: 'One student' }).first().click();
  await expect(teacher.getByRole('rowheader')).toHaveText(['Ada King', 'Zoé RoyCorrected from Zeo Roy']);
  await expect(teacher.locator('.absent li')).toHaveText(['Cy Ott']);
  await expect(teacher.locator('.stuck-chart li', { hasText: 'stuck' })).toHaveText([
    /Step 5.*1 stuck.*There is no file made-5 among …/,
  ]);
  const exported = async (name: string) => String((await downloaded(teacher, () => click(teacher, name))).buffer);
  expect(await exported('Export for Moodle')).toBe(
    'Email address,Week 1,Week 3\r\nada@example.org,67,\r\nzoe@example.org,67,50\r\n',
  );
  await teacher.getByRole('combobox', { name: 'Show' }).selectOption('Week 3');
  await expect(teacher.locator('.absent li')).toHaveText(['Ada King', 'Cy Ott']);
  expect(await exported('Export for Canvas')).toBe(
    'Student,ID,SIS User ID,SIS Login ID,Section,Week 3\r\nPoints Possible,,,,,100\r\nZoé Roy,,,zoe@example.org,,50\r\n',
  );
});

test('a game under a link without an id goes on under an edit of that link', async ({ player, page }) => {
  const site = await ownSite(packOf(stepFiles(3)));
  const released = `${site.url}#${writeFragment({ settings: { title: 'Weak 1', missions: ['step/1', 'step/2'] } })}`;
  expect(released).toContain('#list=1.');
  await page.goto(released);
  await player.ready();
  await player.run('touch made-1 made-2; gsh check');
  await page.goto(`${site.url}#teach`);
  await page.getByLabel('A link made earlier').fill(released);
  await click(page, 'Open');
  await page.getByRole('radio', { name: 'The same lesson' }).check();
  await page.getByRole('checkbox', { name: 'Step 3' }).check();
  await page.goto(await handOut(page));
  await player.isOnMission(2);
  await player.run('gsh check');
  await player.isOnMission(3);
});

test("a draft with the teacher's own pack is back next week, and a change to it asks", async ({ page }) => {
  const site = await ownSite(packOf(stepFiles(1)));
  const pack = zipSync({ 'default.idx': strToU8('riddle\n'), 'riddle/check.sh': strToU8('true\n') });
  await page.goto(`${site.url}#teach`);
  await page
    .locator('input[type=file]:not([webkitdirectory])')
    .setInputFiles({ name: 'riddle.zip', mimeType: 'application/zip', buffer: Buffer.from(pack) });
  await expect(page.locator('.chosen-title')).toHaveText(['1. riddle']);
  const link = await page.getByLabel('Link for students').inputValue();
  await page.clock.setFixedTime(Date.now() + 7 * 24 * 3600 * 1000);
  await page.reload();
  await expect(page.getByLabel('Link for students')).toHaveValue(link);
  await page.getByLabel('Title').fill('Week 2');
  await expect(page.getByText('Choose one of these')).toBeVisible();
  await click(page, 'Start another lesson');
  await expect(page.locator('.chosen-title')).toHaveCount(0);
  await click(page, /^Untitled lesson/);
  await expect(page.getByLabel('Link for students')).toHaveValue(link);
});
