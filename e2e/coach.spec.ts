/** Advice on a slip, the way out of a trap, and undo. */
import { expectAccessibleInBothThemes } from './support/axe.ts';
import { ownSite, packOf, stepFiles } from './support/own-site.ts';
import { expect, test, UNCACHED } from './support/player.ts';

test.use(UNCACHED);

const adviceIn = (page) => page.locator('[aria-live] [data-advice]');
const noteIn = (page) => page.locator('.coach');

test('a slip gets its cause and its cure, until the next command @both', async ({ player, page }, info) => {
  await player.open();
  await player.run('cd harbour');
  await expect(adviceIn(page)).toHaveText('Capitals matter: cd Harbour');
  await expect(adviceIn(page).locator('code')).toBeInViewport({ ratio: 1 });
  await expect(page.locator('.xterm-cursor')).toBeInViewport();
  await page.screenshot({ path: info.outputPath('advice.png') });
  await expectAccessibleInBothThemes(page, 'advice');
  await player.type('grep nothing /etc/passwd');
  await expect(adviceIn(page)).toBeVisible();
  await player.untilPrompt(() => player.press('Enter'));
  await expect(adviceIn(page)).toHaveCount(0);

  await player.run('cat "<img src=x>"');
  await expect(adviceIn(page)).toContainText('<img src=x>');
  await expect(noteIn(page).locator('img')).toHaveCount(0);
});

test('the player can turn advice off, for good, and on again', async ({ player, page }) => {
  const turn = async (isOn) => {
    await (await player.openDialog('Settings')).getByRole('checkbox', { name: 'Advice' }).setChecked(isOn);
    await page.keyboard.press('Escape');
  };
  await player.open();
  await turn(false);
  await page.reload();
  await player.ready();
  await player.run('cd harbour', 'cd harbour');
  await expect(adviceIn(page)).toHaveCount(0);
  await turn(true);
  await player.run('cd harbour');
  await expect(adviceIn(page)).toHaveText('Capitals matter: cd Harbour');
});

test('a program that waits says how to leave it, and Stop does it @both', async ({ player, page }, info) => {
  await player.open('sampler');
  await player.start('cat');
  await expect(adviceIn(page)).toContainText('Ctrl-C');
  await player.show('Goal');
  await player.goal.getByRole('button', { name: 'Check' }).click({ force: true });
  await expect(noteIn(page)).toContainText('That button works at the prompt');
  await page.screenshot({ path: info.outputPath('trap.png') });
  await expectAccessibleInBothThemes(page, 'trap');
  await player.untilPrompt(() => page.getByRole('button', { name: 'Stop' }).click());
  await expect(noteIn(page)).toBeEmpty();

  for (const [line, words, keys] of [
    ["echo it's", 'apostrophe', ['Control+c']],
    ['man ls', 'q leaves', ['q']],
    ['nano', 'Ctrl-X', ['Control+x']],
    ['vi', ':q!', [':', 'q', 'Enter']],
  ] as const) {
    await player.start(line);
    await expect(adviceIn(page)).toContainText(words);
    await page.screenshot({ path: info.outputPath(`${words.replace(/\W/g, '')}.png`) });
    await player.untilPrompt(() => player.press(...keys));
    await expect(adviceIn(page)).toHaveCount(0);
  }
});

test('a job that ignores Stop can be ended, and the shell stays @both', async ({ player, page }) => {
  await player.open('sampler');
  await player.run('mine=kept');
  await player.start(`bash -c 'trap "" INT; echo deaf$?; sleep 1000'`);
  await player.sees(/^deaf0$/m);
  await page.getByRole('button', { name: 'Stop' }).click();
  await player.untilPrompt(() => page.getByRole('button', { name: 'End the job' }).click());
  await player.run('echo $mine');
  await player.sees(/^kept$/m);
});

test('Undo brings back what a line removed, and that is saved @both', async ({ player, page }, info) => {
  await player.open();
  await player.run('echo mine > note', 'rm -r note Harbour');
  await player.untilPrompt(() => page.getByRole('button', { name: 'Undo' }).click());
  await player.sees(/Brought back: note, Harbour[^]*no\s+undo/);
  await page.screenshot({ path: info.outputPath('undo.png') });
  await expect(page.locator('[data-saving]')).toHaveAttribute('data-saving', 'saved');
  await player.run('cd Harbour/Jetty/Teapot; gsh check');
  await page.reload();
  await player.isOnMission(2);
  await player.run('clear; cat ~/note; gsh undo');
  await player.sees(/^mine\nThere is nothing to undo/m);
});

test('Reset asks before it takes what the player wrote, and clears the verdict @both', async ({ player, page }) => {
  const files = { ...stepFiles(1), 'step/1/init.sh': 'rm -rf ~/Desk; mkdir ~/Desk' };
  await page.goto((await ownSite(packOf(files))).url);
  await player.ready();
  await player.run('gsh check', 'echo mine > Desk/script');
  await expect(player.goal).toContainText('Not yet');
  const reset = player.goal.getByRole('button', { name: 'Reset' });
  const question = page.getByRole('dialog', { name: 'Start the mission again?' });
  await reset.click();
  await expect(question).toContainText('Desk/script');
  await expectAccessibleInBothThemes(page, 'reset');
  await question.getByRole('button', { name: 'Keep going' }).click();
  await reset.click();
  await player.untilPrompt(() => question.getByRole('button', { name: 'Reset' }).click());
  await expect(player.goal).not.toContainText('Not yet');
  await player.sees(/A copy is\s+kept/);
  await player.run('clear; grep -rh mine /home/player/before-reset; ls Desk | wc -l');
  await player.sees(/^mine\n0$/m);
});

test('with no teacher, a mission can be left for later, and the end leads back to it @both', async ({
  player,
  page,
}, info) => {
  await page.goto((await ownSite(packOf(stepFiles(2)))).url);
  await player.ready();
  await player.untilPrompt(() => player.goal.getByRole('button', { name: 'Come back later' }).click());
  await player.isOnMission(2);
  await player.run('touch made-2; gsh check');
  const back = page.getByRole('dialog').getByRole('button', { name: /^Go to/ });
  await expect(back).toBeVisible();
  await page.screenshot({ path: info.outputPath('later.png') });
  await back.click();
  await player.isOnMission(1);
});
