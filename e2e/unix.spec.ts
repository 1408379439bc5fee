/** The Unix under the game, where a browser could make a difference. */
import { expect, test, UNCACHED } from './support/player.ts';

test.use(UNCACHED);

test.beforeEach(({ player }) => player.open('sampler'));

test('nano edits and saves a file', async ({ player }) => {
  await player.start('nano diary');
  await player.sees('GNU nano');
  await player.untilCoached();
  await player.type('Calm sea, café at noon.');
  await player.press('Control+o');
  await player.sees('File Name to Write: diary');
  await player.press('Enter');
  await player.sees('Wrote 1 line');
  await player.untilPrompt(() => player.press('Control+x'));
  await player.run('tr a-z A-Z < diary');
  await player.sees('CALM SEA, CAFé AT NOON.');
});

test('the manual of find can be searched', async ({ player }) => {
  await player.start('man find');
  await player.sees('search for files in a directory hierarchy');
  await player.untilCoached();
  await player.type('/^ +-iname');
  await player.press('Enter');
  await player.sees(/-iname pattern\n +Like +-name, +but the match is case insensitive/);
  await player.untilPrompt(() => player.press('q'));
});

test('a job is suspended and resumed', async ({ player, page }) => {
  await player.start("sed -u 's/.*/<&>/'");
  await player.inProgram('sed');
  await player.type('one');
  await player.press('Enter');
  await player.sees('<one>');
  await player.untilPrompt(() => player.press('Control+z'));
  await player.sees(/\[1\]\+ +Stopped +sed/);
  // The list of jobs lags, and may still have sed in the foreground.
  await expect(page.locator('.job[data-job=stopped]')).toBeAttached();
  await player.start('fg');
  await player.inProgram('sed');
  await player.type('two');
  await player.press('Enter');
  await player.sees('<two>');
  await player.untilPrompt(() => player.press('Control+d'));
});

test('the game survives a fork bomb', async ({ player, page }) => {
  await player.start(':(){ :|:& };:');
  await player.sees('Resource temporarily unavailable');
  await expect(page.locator('#jobs')).toBeVisible();
  await expect(page.locator('#jobs')).toBeHidden({ timeout: 200_000 });
  await player.run('clear; touch knock', 'gsh check');
  await player.isOnMission(2);
});

test('500 processes live at once', async ({ player, page }) => {
  await player.run('for i in {1..500}; do sleep 1000 & done 2>/dev/null', 'clear');
  await player.run('until [ "$(pgrep -cx sleep)" = 500 ]; do :; done; echo "$(jobs -r | wc -l) running"');
  await player.sees('500 running');
  await expect(page.locator('#jobs')).toContainText('and 440 more');
  await player.run('kill $(jobs -p)');
  await expect(page.locator('#jobs')).toBeHidden();
});

test('bash functions nest 1,000 deep', async ({ player }) => {
  await player.run(
    'dive() { if (($1 < 1000)); then dive $(($1 + 1)); else echo "depth $(echo ${#FUNCNAME[@]})"; fi; }',
    'dive 1',
  );
  await player.sees('depth 1000');
});

test('Ctrl-C ends a flood of output, and a loop that makes no system call', async ({ player }) => {
  await player.start('yes');
  await player.sees(/^(y\n){10}/);
  await player.untilPrompt(() => player.press('Control+c'));
  await player.start('echo spinning; while :; do :; done');
  await player.sees(/^spinning$/m);
  await player.untilPrompt(() => player.press('Control+c'));
});

test('xeyes follows the pointer until it is killed @both', async ({ player, page }) => {
  await player.run('xeyes &');
  const eyes = page.getByRole('img', { name: 'xeyes' });
  const box = (await eyes.boundingBox())!;
  const gaze = async () => Math.sign(Number(await eyes.locator('circle').first().getAttribute('cx')));
  await page.mouse.move(box.x + box.width, box.y);
  await expect.poll(gaze).toBe(1);
  await page.mouse.move(0, box.y);
  await expect.poll(gaze).toBe(-1);
  await player.run('xeyes &');
  await expect(eyes).toHaveCount(2);
  await player.run('kill %1 %2');
  await expect(eyes).toHaveCount(0);
});

test.describe('in Tokyo', () => {
  test.use({ timezoneId: 'Asia/Tokyo' });
  test('dates are in the browser’s time zone', async ({ player }) => {
    await player.run('date -d @0 +%R%z');
    await player.sees('09:00+0900');
  });
});
