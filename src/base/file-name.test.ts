import { expect, test } from 'vitest';
import { saveFileName } from '../saves/save-file.ts';

test.each([
  ['../my game.shellkeep', 'my-game.shellkeep'],
  ['Zoe\u0301 Roy', 'Zoé-Roy.shellkeep'],
  ['अनिता', 'अनिता.shellkeep'],
  ['?!', 'game.shellkeep'],
  ['日'.repeat(100), `${'日'.repeat(60)}.shellkeep`],
])('the save of %s is %s', (wanted, name) => {
  expect(saveFileName(wanted)).toBe(name);
});
