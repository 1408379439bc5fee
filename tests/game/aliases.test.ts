import { expect, test } from 'vitest';
import { openGame, play } from './support.ts';

const tree = (check: string) => ({
  'default.idx': 'off/1\non/1\n',
  'off/chapter.json': '{ "aliases": false }',
  'off/1/check.sh': check,
  'on/1/check.sh': check,
});

test('a chapter can have its scripts read without the player’s aliases', async () => {
  const { marks } = await play(tree('echo @check'), "alias echo='echo @aliased'\ngsh check\ngsh check\necho after");
  expect(marks).toEqual(['check', 'aliased @check', 'aliased after']);
});

test('the aliases are back after such a script is interrupted', async () => {
  const { screen, enter, untilPrompt } = await openGame(tree('echo waiting; read -r'));
  await enter("alias greet='echo $((6 * 7))'");
  screen.type('gsh check\r');
  await screen.waitFor('waiting');
  await untilPrompt(() => screen.type('\x03'));
  await enter('greet');
  expect(await screen.waitFor('42')).not.toContain('not found');
});
