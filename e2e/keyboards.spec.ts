/** Keyboards that this machine does not have, simulated by the events that they are reported to send. */
import { expect, type Player, test, UNCACHED } from './support/player.ts';

test.use(UNCACHED);

test.beforeEach(async ({ player }) => {
  await player.open('sampler');
  await player.atPrompt();
});

/** Chromium's own input method interface: `compose` replaces the word in progress, and `commit` ends it. */
async function inputMethodOf({ page }: Player) {
  const session = await page.context().newCDPSession(page);
  const takeKey = () =>
    session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Unidentified', windowsVirtualKeyCode: 229 });
  return {
    async compose(...texts: string[]) {
      for (const text of texts) {
        await takeKey();
        await session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
      }
    },
    async commit(text: string) {
      await takeKey();
      await session.send('Input.insertText', { text });
    },
    /** Takes up a word that is in the field already, as Android does when the caret reaches it. */
    async reopen(text: string, replacementStart: number) {
      const [end, replacementEnd] = [text.length, replacementStart + text.length];
      const range = { selectionStart: end, selectionEnd: end, replacementStart, replacementEnd };
      await session.send('Input.imeSetComposition', { text, ...range });
    },
    async erase() {
      await takeKey();
      await page.evaluate(() => document.execCommand('delete'));
    },
  };
}

function tap({ page }: Player, name: string) {
  return page.getByRole('group', { name: 'Extra keys' }).getByRole('button', { name, exact: true }).tap();
}

async function hit(player: Player, key: KeyboardEventInit) {
  for (const type of ['keydown', 'keypress', 'keyup']) await player.terminal.dispatchEvent(type, key);
}

/** The keyboard replaces the end of the field with something else. */
function replaceEnd(player: Player, old: string, data: string, inputType: string) {
  return player.terminal.evaluate(
    (field: HTMLTextAreaElement, { old, ...edit }) => {
      field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Unidentified', keyCode: 229, bubbles: true }));
      field.dispatchEvent(new InputEvent('beforeinput', { ...edit, bubbles: true }));
      field.setRangeText(edit.data, Math.max(0, field.value.length - old.length), field.value.length, 'end');
      field.dispatchEvent(new InputEvent('input', { ...edit, bubbles: true }));
    },
    { old, data, inputType },
  );
}

/** A last key marks the end, so that text which comes late or twice is seen. */
async function lineIs(player: Player, line: string) {
  await player.press('%');
  await expect.poll(async () => (await player.screen()).replaceAll('\n', '').split('$ ').at(-1)).toBe(`${line}%`);
}

test('an iPad’s Ctrl-C interrupts, and never runs the line @both', async ({ player }) => {
  await player.run('touch f');
  for (const [key, code] of [
    ['c', 'KeyC'],
    ['с', 'KeyC'],
  ]) {
    await player.type('rm f');
    await player.sees(/rm f$/);
    await player.untilPrompt(() => hit(player, { key, code, ctrlKey: true, keyCode: 13, charCode: 13 }));
  }
  await player.type('test -e f && echo kept');
  await player.untilPrompt(() => player.press('Control+m'));
  await player.sees(/^kept$/m);
  await player.type('echo entered');
  await player.untilPrompt(() => player.press('Control+Enter'));
  await player.sees(/^entered$/m);
});

test('the bar’s keys come after a word being composed, which is never repeated @phone', async ({ player }) => {
  const keyboard = await inputMethodOf(player);
  await player.type('cd ');
  await keyboard.compose('H', 'Ha');
  await tap(player, '/');
  await keyboard.commit('Ha');
  await keyboard.compose('x');
  await tap(player, '-');
  await keyboard.compose('x', 'xy');
  await tap(player, '*');
  await keyboard.compose('xyz');
  await tap(player, 'Left');
  await tap(player, 'Right');
  await lineIs(player, 'cd Ha/x-xy*z');
  await expect(player.terminal).toBeFocused();
});

test('Tab completes a word being composed @phone', async ({ player }) => {
  await player.type('cd ');
  await (await inputMethodOf(player)).compose('H', 'Ha');
  await tap(player, 'Tab');
  await lineIs(player, 'cd Hall/');
});

test('Ctrl-W and the goal’s buttons come after a word being composed @both', async ({ player, page }) => {
  const keyboard = await inputMethodOf(player);
  await player.type('echo ');
  await keyboard.compose('gone');
  await page.getByRole('button', { name: 'Ctrl-W' }).click();
  await keyboard.compose('stays');
  await player.untilPrompt(() => player.goal.getByRole('button', { name: 'Check' }).click());
  await player.terminal.focus();
  await lineIs(player, 'echo stays');
});

test('a composed letter acts at once, after Ctrl and in less @phone', async ({ player }) => {
  const keyboard = await inputMethodOf(player);
  await player.start('sleep 1000');
  await player.inProgram('sleep');
  await keyboard.compose('ab');
  await tap(player, 'Ctrl');
  await player.untilPrompt(() => keyboard.compose('c'));
  await keyboard.commit('c');
  await player.start('seq 100 | less');
  await player.sees(/^:$/m);
  await player.untilPrompt(() => keyboard.compose('q'));
  await keyboard.commit('q');
  await lineIs(player, '');
});

test('Backspace into an earlier word does not repeat it @both', async ({ player }) => {
  const keyboard = await inputMethodOf(player);
  await keyboard.compose('h', 'hello');
  await keyboard.commit('hello');
  await keyboard.commit(' ');
  await keyboard.erase();
  await keyboard.reopen('hello', 0);
  await keyboard.compose('hell', 'hel', 'help');
  await keyboard.commit('help');
  await lineIs(player, 'help');
});

test('Backspace erases what the field no longer holds @phone', async ({ player }) => {
  await player.press('a', 'b');
  await player.terminal.evaluate((field) => {
    field.dispatchEvent(new InputEvent('beforeinput', { inputType: 'deleteContentBackward', bubbles: true }));
  });
  await lineIs(player, 'a');
});

test('Enter in the middle of a word runs it once @both', async ({ player }) => {
  const keyboard = await inputMethodOf(player);
  await player.type('echo ');
  await keyboard.compose('on', 'once');
  await player.untilPrompt(() => player.press('Enter'));
  await keyboard.commit('once');
  await player.sees(/^once$/m);
  await lineIs(player, '');
});

test('keys that overlap in the input method are sent once each @both', async ({ player }) => {
  await player.terminal.evaluate((field) => {
    for (const letter of 'jk') {
      field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Unidentified', keyCode: 229, bubbles: true }));
      document.execCommand('insertText', false, letter);
    }
  });
  await lineIs(player, 'jk');
});

test('corrections, capitals and full stops are refused @phone', async ({ player }) => {
  const keyboard = await inputMethodOf(player);
  await expect(player.terminal).toHaveAttribute('autocomplete', 'off');
  await keyboard.compose('l', 'ls');
  await keyboard.commit('Ls ');
  await keyboard.compose('teh');
  await keyboard.commit('the ');
  await keyboard.commit('dont');
  await replaceEnd(player, 'dont', 'don’t', 'insertReplacementText');
  await keyboard.commit(' ');
  await replaceEnd(player, ' ', '. ', 'insertText');
  await lineIs(player, 'ls teh dont  ');
});

test('quotes and hyphens stay straight, unless they are pasted @phone', async ({ player }) => {
  for (const sign of '“a”‘-') await player.type(sign);
  await replaceEnd(player, '-', '—', 'insertText');
  await hit(player, { key: '’', keyCode: 222 });
  await player.terminal.evaluate((field) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '’');
    field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await lineIs(player, `"a"'--'’`);
});

test('a desktop’s curly quote is meant', async ({ player }) => {
  await player.type('l’île');
  await lineIs(player, 'l’île');
});

test('an input method shows its work, and sends its result @both', async ({ player, page }) => {
  const keyboard = await inputMethodOf(player);
  await keyboard.compose('n', 'に', 'にほ');
  await expect(page.locator('.composition-view')).toHaveText('にほ');
  await expect(page.locator('.composition-view')).toBeInViewport();
  await keyboard.commit('日本');
  await keyboard.compose('^');
  await keyboard.commit('ê');
  await lineIs(player, '日本ê');
  await expect(page.locator('.composition-view')).toBeHidden();
});

test('in screen-reader mode, keys and composed words are each sent once @both', async ({ player, page }) => {
  await (await player.openDialog('Settings')).getByRole('checkbox', { name: 'Screen-reader mode' }).check();
  await player.press('Escape');
  await player.terminal.focus();
  await page.keyboard.type('a Bc');
  await player.press('Backspace');
  const keyboard = await inputMethodOf(player);
  await keyboard.compose('de');
  await keyboard.commit('de');
  await lineIs(player, 'a Bde');
});
