import { expect, test, vi } from 'vitest';
import { BEFORE_THE_GAME, useGame } from '../session/store.ts';
import { showXray, useXray } from './shown.ts';

vi.mock('../saves/storage.ts', () => ({ note: () => {} }));

test('an open X-ray follows the player to another game, unless its lesson turns it off', () => {
  const begin = (xray) => useGame.setState({ rules: { ...BEFORE_THE_GAME.rules, xray } });
  showXray(true);
  begin(true);
  expect(useXray.getState().isOpen).toBe(true);
  begin(false);
  expect(useXray.getState().isOpen).toBe(false);
});
