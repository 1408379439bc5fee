/** Add-ons that come with a pack. */
import { describe, expect, test } from 'vitest';
import { availableCommands } from '../../src/game/helpers/available-commands.ts';
import { runTests } from '../../src/game/run-tests.ts';
import { addonNames, needsAddons } from '../../src/packs/addons.ts';
import { lintPack } from '../../src/packs/lint/lint.ts';
import { addToPack } from '../../src/packs/pack.ts';
import { packOf, play, three } from '../game/support.ts';
import { boot } from '../support/shell.ts';
import { compile } from './compile.ts';
import { testHost } from './machine.ts';

const declaring = (packages: object) => JSON.stringify({ packages });
const CIPHER = declaring({ 'school/tools@1.2.3': ['cipher'] });
const MODULE = '\0asm\x01\0\0\0';

test('a module in a mission’s bin is a command for its scripts', async () => {
  const pack = packOf({
    'default.idx': 'letter\n',
    'letter/goal.txt': 'Decode the letter.\n',
    'letter/init.sh': 'echo dawn | rot13 > "$GSH_HOME/letter"\n',
    'letter/check.sh': 'grep -qs qnja "$GSH_HOME/letter" && grep -qs dawn "$GSH_HOME/plain"\n',
    'letter/auto.sh': 'rot13 < ~/letter > ~/plain; gsh check\n',
  });
  addToPack(pack, 'letter/bin/rot13', { type: 'file', mode: 0o755, content: await compile('rot13') });
  expect(await runTests(boot({ addons: testHost() }), pack)).toMatchObject([{ outcome: 'passed' }]);
});

describe('a declared command', () => {
  test('is installed, and stands for its package', async () => {
    const { output } = await play(three({ 'b/mission.json': CIPHER }), 'cipher', {
      kernel: boot({ addons: testHost() }),
    });
    expect(output).toContain('cipher: needs the package school/tools@1.2.3');
  });

  const lint = (json: string) =>
    lintPack(packOf(three({ 'a/init.sh': 'cipher\n', 'a/mission.json': json })), {
      commands: availableCommands(boot()),
    }).map(({ message }) => message);

  test('counts as installed for the linter', () => {
    expect(lint('{}')).toEqual([expect.stringContaining('cipher')]);
    expect(lint(CIPHER)).toEqual([]);
  });

  test.each([{ 'school/tools': ['cipher'] }, { 'school/tools@^1.2.3': ['cipher'] }, { 'a/b@1.0.0': ['../cipher'] }])(
    'needs an exact version and a plain name: %j',
    (packages) => expect(lint(declaring(packages))).toContain('"packages" has a wrong value'),
  );
});

test('a mission needs add-ons if it has one, or names one of the list', () => {
  const pack = packOf(three({ 'a/bin/rot13': MODULE, 'b/check.sh': 'x=$(rot13 <note)', 'c/check.sh': 'rot130' }));
  const list = ['a', 'b', 'c'];
  expect(list.map((id) => needsAddons(pack, id, list))).toEqual([true, true, false]);
  expect(addonNames(pack, ['b', 'c'])).toEqual([]);
});

test('where add-ons cannot run, such a mission is cancelled with the reason, and the game goes on', async () => {
  const { output, eventsOf } = await play(three({ 'a/mission.json': CIPHER }), 'gsh goal', {
    withoutAddons: { lacking: [] },
  });
  expect(output).toMatch(/cancelled[^]*add-on program[^]*Goal of b/);
  expect(eventsOf('journey').at(-1)!.missions[0]).toMatchObject({
    status: 'cancelled',
    reason: expect.stringContaining('add-on program'),
  });
});
