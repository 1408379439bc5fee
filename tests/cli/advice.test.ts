import { expect, test } from 'vitest';
import { printAdvice } from '../../src/cli/advice.ts';
import { openGame } from '../game/support.ts';
import { three } from '../support/packs.ts';

test('advice shows a command as it is to be typed: on one line, with its own spaces and no marks', async () => {
  const { game, kernel, screen, enter } = await openGame(three());
  await enter('mkdir "Old  stone tower"');
  await enter('ls');
  screen.resize({ rows: 24, columns: 30 });
  printAdvice(game, kernel, screen.terminal);
  await enter('cd "old  stone tower"');
  const text = await screen.waitFor('Capitals matter');
  expect(text).toMatch(/^Capitals matter:\ncd "Old {2}stone tower"$/m);
});
