import { expect, test, UNCACHED } from './support/player.ts';

test.use(UNCACHED);

test.beforeEach(({ player }) => player.open('sampler'));

test('the goal has headings and commands set apart, and is never HTML @both', async ({ player: { goal } }) => {
  await expect(goal.getByRole('heading')).toHaveText(['Knock <b>twice</b>', 'Useful commands']);
  await expect(goal.locator('code')).toHaveText(['knock', 'touch FILE']);
  await expect(goal.getByRole('definition')).toHaveText('Makes an empty file.');
  await expect(goal).toContainText('<img src=x');
  await expect(goal.locator('img, b')).toHaveCount(0);
});

test('hints come one at a time @both', async ({ player, player: { goal } }) => {
  await player.untilPrompt(() => goal.getByRole('button', { name: 'Hint' }).click());
  await expect(goal.locator('.hint')).toHaveText(['Hint 1 of 2Files can be empty.']);
  await player.run('gsh hint');
  await expect(goal.locator('.hint pre')).toHaveText('touch ring');
  await expect(goal.locator('.hint pre')).toBeInViewport();
});

test('the reason of a failed check stays until the next check @both', async ({ player, player: { goal } }) => {
  await player.run('gsh check', 'clear');
  await expect(goal.locator('.reason')).toHaveText('Nobody has <i>knocked</i>.');
  await expect(goal.locator('.reason')).toBeInViewport();
  await expect(goal).not.toContainText('started again');
  await player.run('gsh check', 'rmdir Hall/Attic', 'gsh check');
  await expect(goal).toContainText('The mission has started again');
  await expect(goal).toContainText('Bernard has an idea');
  await player.run('touch knock', 'gsh check');
  await expect(goal.locator('.notice')).toHaveCount(0);
});

test('a goal.sh is shown, and a timed mission counts down @both', async ({ player, page }) => {
  await player.run('touch knock', 'gsh check');
  await expect(player.goal).toContainText('The tide comes in at 42 knots.');
  await expect(page.getByRole('timer')).toHaveText(/^9:\d\d$/);
  await page.clock.setFixedTime(Date.now() + 601_000);
  await expect(page.getByRole('timer')).toHaveText('Time is up');
});

test('a button runs its command, and keeps a half-written line @both', async ({ player }) => {
  await player.type('echo half');
  await player.sees(/echo half$/);
  await player.untilPrompt(() => player.goal.getByRole('button', { name: 'Reset' }).click());
  await player.sees(/gsh reset\n[^]*echo half$/);
  await player.run('way', 'history');
  await player.sees(/^halfway$/m);
  await player.sees(/\d +gsh reset\n +\d+ +echo halfway/);
});

test('a button never types into a running program @both', async ({ player }) => {
  await player.start('wc -c');
  await player.inProgram('wc');
  const check = player.goal.getByRole('button', { name: 'Check' });
  await expect(check).toBeDisabled();
  await check.click({ force: true });
  await player.terminal.focus();
  await player.untilPrompt(() => player.press('Control+d'));
  await player.sees(/^0$/m);
  await expect(check).toBeEnabled();
});
