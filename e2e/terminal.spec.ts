import { expect, type Player, test, UNCACHED } from './support/player.ts';

test.use(UNCACHED);

test.use({ permissions: ['clipboard-read', 'clipboard-write'], userAgent: 'Mozilla/5.0 (X11; Linux x86_64)' });
test.beforeEach(({ player }) => player.open('sampler'));

let readings = 0;

/** Each reading has a name of its own: at the prompt, the screen may still show the one before. */
async function sizeOf(player: Player) {
  const name = `size${++readings}`;
  const answer = new RegExp(`${name} (\\d+) (\\d+)`);
  await player.run(`clear; echo "${name} $(stty size)"`);
  await player.sees(answer);
  const [, rows, columns] = answer.exec(await player.screen())!;
  return { rows: Number(rows), columns: Number(columns) };
}

test('the terminal follows the window and the font size', async ({ player, page }) => {
  const wide = await sizeOf(player);
  expect(wide.columns).toBeGreaterThanOrEqual(80);
  await page.setViewportSize({ width: 950, height: 600 });
  await expect.poll(async () => (await sizeOf(player)).columns).toBeLessThan(wide.columns);
  const narrow = await sizeOf(player);
  expect(narrow.rows).toBeLessThan(wide.rows);

  await (await player.openDialog('Settings')).getByRole('button', { name: 'Larger' }).click();
  await player.press('Escape');
  await expect(player.terminal).toBeFocused();
  expect((await sizeOf(player)).columns).toBeLessThan(narrow.columns);
});

test('a title set by an escape sequence is the page’s', async ({ player, page }) => {
  await player.run(String.raw`printf '\e]0;High tide\a'`);
  await expect(page).toHaveTitle('High tide – Shellkeep');
});

test('text is copied and pasted, and pasted lines wait for Enter', async ({ player, page }) => {
  await player.run('clear; echo barnacle');
  await player.sees(/^barnacle/);
  await page.locator('.xterm-screen').dblclick({ position: { x: 20, y: 8 } });
  await player.press('Control+Shift+C');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('barnacle');

  await page.evaluate(() => navigator.clipboard.writeText('echo $((6 * 7))\necho second'));
  await player.press('Control+Shift+V');
  await player.sees('echo second');
  expect(await player.screen()).not.toContain('42');
  await player.press('Enter');
  await player.sees(/^42\nsecond$/m);
});

test('the scrollback can be searched @both', async ({ player, page }) => {
  await player.run('echo lim"pet"; seq 300');
  await player.sees(/^300$/m);
  await player.press('Control+Shift+F');
  await page.getByRole('textbox', { name: 'Search the terminal' }).fill('limpet');
  await player.sees('limpet');
  await expect(page.getByRole('search')).toContainText('1 / 1');
  await player.press('Escape');
  await expect(player.terminal).toBeFocused();
});

test('AZERTY letters, AltGr and dead keys type what they should', async ({ player, page }) => {
  const keyboard = await page.context().newCDPSession(page);
  const hit = async (key: string, code: string, windowsVirtualKeyCode: number, text?: string) => {
    await keyboard.send('Input.dispatchKeyEvent', { type: 'keyDown', key, code, windowsVirtualKeyCode, text });
    await keyboard.send('Input.dispatchKeyEvent', { type: 'keyUp', key, code, windowsVirtualKeyCode });
  };
  await player.type('echo ');
  await hit('a', 'KeyQ', 65, 'a');
  await hit('é', 'Digit2', 50, 'é');
  await hit('Dead', 'BracketLeft', 221);
  await hit('ê', 'KeyE', 69, 'ê');
  await hit('AltGraph', 'AltRight', 225);
  await hit('|', 'Digit6', 54, '|');
  await player.run('rev');
  await player.sees(/^êéa$/m);
});

test('Ctrl-W has other ways, and leaving the page asks first', async ({ player, page }) => {
  await player.type('echo one two three');
  await player.press('Control+Alt+w');
  await page.getByRole('button', { name: 'Ctrl-W' }).click();
  await player.untilPrompt(() => player.press('Enter'));
  await player.sees(/^one$/m);

  // The same guard as for closing the tab. Chromium can crash if a profile ends just after that was refused.
  const asked = page.waitForEvent('dialog');
  await page.evaluate(() => void setTimeout(() => location.reload()));
  expect((await asked).type()).toBe('beforeunload');
  await (await asked).dismiss();
  await player.run('echo still here');
  await player.sees(/^one\n.*\nstill here$/m);
});

test('the key bar completes, recalls, interrupts and types symbols @phone', async ({ player, page }) => {
  const tap = (name: string) =>
    page.getByRole('group', { name: 'Extra keys' }).getByRole('button', { name, exact: true }).tap();
  await player.type('echo ');
  for (const key of '~/') await tap(key);
  await player.type('Ha');
  await tap('Tab');
  await player.sees(/echo ~\/Hall\/$/);
  await expect(player.terminal).toBeFocused();
  await player.untilPrompt(() => player.press('Enter'));
  await tap('Up');
  await player.sees(/World\/Hall\/\n[^]*echo ~\/Hall\/$/);
  await tap('Ctrl');
  await player.untilPrompt(() => player.type('c'));
  await player.sees('^C');
});

test('the goal, the prompt and the key bar stay above an on-screen keyboard @phone', async ({ player, page }) => {
  await player.run('seq 100');
  await page.setViewportSize({ width: 360, height: 400 });
  await expect(page.getByRole('button', { name: '*' })).toBeInViewport({ ratio: 1 });
  await expect(page.locator('.xterm-cursor')).toBeInViewport({ ratio: 1 });
  await expect(player.goal.getByText('Make a file')).toBeInViewport();
  expect((await sizeOf(player)).rows).toBeGreaterThanOrEqual(10);
});

test('a finger scrolls back @phone', async ({ player, page }) => {
  await player.run('seq 100');
  await player.sees(/^100$/m);
  const { y } = (await page.locator('.emulator').boundingBox())!;
  const finger = await page.context().newCDPSession(page);
  await finger.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: 100, y: y + 10 }] });
  await finger.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x: 100, y: y + 200 }] });
  await finger.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect.poll(() => player.screen()).not.toMatch(/^100$/m);
});

/** WCAG's ratio between a text of the terminal and its background, both opaque. Each drawing replaces the elements. */
function contrastOf(wanted: string) {
  const element = [...document.querySelectorAll('.xterm-rows span')].findLast((span) =>
    span.textContent.includes(wanted),
  );
  if (!element) return 0;
  const { color, backgroundColor } = getComputedStyle(element);
  const [text, back] = [color, backgroundColor].map((colour) => {
    const [red, green, blue] = colour
      .match(/[\d.]+/g)!
      .map((channel) => Number(channel) / 255)
      .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  });
  return Math.max(text / back, back / text);
}

for (const colorScheme of ['light', 'dark'] as const) {
  test(`reverse video is as clear as plain text, in the ${colorScheme} theme`, async ({ player, page }) => {
    await page.emulateMedia({ colorScheme });
    const contrast = (text: string) => page.evaluate(contrastOf, text);
    await player.run(String.raw`clear; for c in {30..37}; do printf '\e[7;%sm<%s>\e[m\n' $c $c; done`);
    await player.sees('<37>');
    for (let colour = 30; colour <= 37; colour++) {
      expect.soft(await contrast(`<${colour}>`), `colour ${colour}`).toBeGreaterThanOrEqual(4.5);
    }
    await player.start('echo short | less');
    await player.sees('(END)');
    // The grey that xterm.js would choose only just passes 4.5, and is hard to read in thin letters.
    await expect.poll(() => contrast('(END)')).toBeGreaterThanOrEqual(7);
  });
}
