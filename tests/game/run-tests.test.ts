import { expect, test } from 'vitest';
import { runTests } from '../../src/game/run-tests.ts';
import { boot } from '../support/shell.ts';
import { packOf, three, type Tree } from './support.ts';

const SOLVE = 'OK=1 gsh check';
const solved = (tree: Tree) => packOf(three({ 'a/auto.sh': SOLVE, 'b/auto.sh': SOLVE, 'c/auto.sh': SOLVE, ...tree }));

test.each<[string, Tree, RegExp, string]>([
  ['a wrong assertion', { 'b/test.sh': 'gsh assert check true' }, /test\.sh failed/, 'Assertion 1 failed'],
  ['an auto.sh that does not advance', { 'b/auto.sh': 'echo lazy' }, /did not complete/, 'lazy'],
  ['an auto.sh that skips', { 'b/auto.sh': 'gsh skip' }, /did not complete/, 'skipped'],
  ['a cancelled mission', { 'b/init.sh': 'echo no tool; false' }, /cancelled/, 'no tool'],
  ['exit in init.sh', { 'b/init.sh': 'exit' }, /init\.sh ended the shell/, 'init.sh'],
  ['exit in static.sh', { 'b/static.sh': 'exit' }, /static\.sh ended the shell/, ''],
  ['exit in check.sh', { 'b/check.sh': 'exit' }, /check\.sh ended the shell/, 'check.sh'],
  ['exit in clean.sh', { 'b/clean.sh': 'exit' }, /clean\.sh ended the shell/, 'clean.sh'],
  ['a syntax error', { 'b/test.sh': 'if' }, /syntax error/, 'syntax error'],
])('%s fails that mission alone', async (_, tree, reason, transcript) => {
  const results = await runTests(boot(), solved(tree));
  expect(results.map(({ outcome }) => outcome)).toEqual(['passed', 'failed', 'passed']);
  expect(results[1]).toMatchObject({
    reason: expect.stringMatching(reason),
    transcript: expect.stringContaining(transcript),
  });
});

test.each(['auto.sh', 'init.sh'])('a hanging %s runs out of time', async (file) => {
  // However slow the machine, the mission fails for want of time.
  const pack = solved({ [`a/${file}`]: 'sleep 100000' });
  expect(await runTests(boot(), pack, { entries: ['a'], timeLimit: 1 })).toMatchObject([
    { outcome: 'failed', reason: expect.stringContaining('over 1 s') },
  ]);
});

test('a mission without scripts is skipped, and one that ends the game as it starts is no failure', async () => {
  const pack = packOf(
    three({ 'b/test.sh': 'gsh assert check false', 'b/auto.sh': SOLVE, 'c/init.sh': 'gsh stat; gsh exit' }),
  );
  expect((await runTests(boot(), pack)).map(({ outcome }) => outcome)).toEqual(['skipped', 'passed', 'skipped']);
});

test('a mission that follows a check in a pipeline starts in the main shell', async () => {
  const pack = solved({ 'a/auto.sh': ': | OK=1 gsh check', 'b/init.sh': 'cd /tmp', 'b/check.sh': '[ "$PWD" = /tmp ]' });
  expect((await runTests(boot(), pack)).map(({ outcome }) => outcome)).toEqual(['passed', 'passed', 'passed']);
});
