/** The missions about processes, with real keys: their own test scripts can only send signals. */
import { expect, onTestFinished, test } from 'vitest';
import { Game } from '../../src/game/game.ts';
import { restored } from '../game/support.ts';
import { Screen, until } from '../support/screen.ts';
import { boot } from '../support/shell.ts';
import { pack } from './campaign.ts';

const CTRL_C = '\x03';
const CTRL_Z = '\x1a';

async function open(id: string, kernel = boot()) {
  const game = new Game(kernel, pack, { entries: [id], quiet: true, colour: false });
  onTestFinished(() => game.stop());
  let prompts = 0;
  const passes: boolean[] = [];
  game.subscribe((event) => {
    if (event.type === 'prompt') prompts++;
    if (event.type === 'checked') passes.push(event.passed);
  });
  const screen = new Screen(Object.assign(Object.create(kernel), { createTerminal: game.createTerminal.bind(game) }));
  void game.play(screen.terminal);
  await until(() => prompts);

  /** Types, and waits for the next prompt. */
  async function press(keys: string) {
    const before = prompts;
    screen.type(keys);
    await until(() => prompts > before);
  }
  return { kernel, screen, passes, press };
}

test('Berta shows her dial after Ctrl-C, and not after Ctrl-Z', async () => {
  const { screen, passes, press } = await open('08_pumps/01_interrupt');
  screen.type('berta\r');
  await screen.waitFor('glug');
  await press(CTRL_Z);
  await press('gsh check\r');
  await screen.waitFor('Berta is only paused');

  screen.type('fg\r');
  await screen.waitFor(/fg\nberta\nglug/);
  await press(CTRL_C);
  const [, reading] = /dial reads (\d+)/.exec(await screen.waitFor(/dial reads \d{4}/))!;
  await press(`echo ${reading} | gsh check\r`);
  expect(passes).toEqual([false, true]);
});

test('Samson works on after Ctrl-Z and bg', async () => {
  const { screen, passes, press } = await open('08_pumps/03_suspend');
  screen.type('samson\r');
  await screen.waitFor('Give me a number');
  screen.type('3\r');
  await screen.waitFor('Heave ho');
  await press(CTRL_Z);
  await press('gsh check\r');
  await screen.waitFor('Samson is paused');
  await press('bg\r');
  await press('gsh check\r');
  expect(passes).toEqual([false, true]);
});

test('a resumed game has its machines running again', async () => {
  const first = await open('08_pumps/05_signals');
  const { kernel, screen, press } = await open('08_pumps/05_signals', restored(first.kernel));
  expect(kernel.processes().filter(({ name }) => name === 'valve')).toHaveLength(1);
  await press('gsh check\r');
  await screen.waitFor('The valve is still there');
});
