/** What packs rely on that were written for other machines, or for older releases of GameShell. */
import { describe, expect, test } from 'vitest';
import { runTests } from '../../src/game/run-tests.ts';
import { boot } from '../support/shell.ts';
import { launch, openGame, packOf, play, printed, restored, three, type Tree } from './support.ts';

async function firstMission(tree: Tree, command = ':') {
  const { eventsOf, output } = await play(three(tree), command);
  return { ...eventsOf('journey').at(-1)!.missions[0]!, output };
}

describe('a set-up that lacks something', () => {
  test.each<[string, string, Tree?]>([
    ['python3', 'python3 -c 1 >~/data; true'],
    ['python3', 'x=$(python3 -c 1 2>/dev/null | cat)'],
    ['python3', 'python3 -c 1 || return 1'],
    ['python3', 'run=python3; $run -c 1; true'],
    ['ruby', '/usr/bin/ruby -e 1; true'],
    ['ruby', 'echo 1 | xargs ruby; true'],
    ['perl', 'sh "$MISSION_DIR/make.sh"', { 'a/make.sh': 'perl -e 1; true' }],
    ['perl', 'make_data; true', { 'a/sbin/make_data': '#!/usr/bin/perl\n' }],
    ['node', 'make_data; true', { 'a/sbin/make_data': '#!/usr/bin/env node\n' }],
    ['lua', ':', { 'a/static.sh': 'lua make.lua' }],
    ['lua', ':', { 'a/static.sh': '[ -e ~/data ] || lua make.lua >~/data' }],
    ['root access', 'sudo mkdir /srv; true'],
    ['a network', 'curl -O example.invalid/data; true'],
    ['a network', 'git clone https://example.invalid/r; true'],
  ])('needs %s: %s', async (need, init, tree) => {
    const mission = await firstMission({ 'a/init.sh': init, ...tree });
    expect(mission).toMatchObject({ status: 'cancelled', reason: expect.stringContaining(`needs ${need},`) });
    expect(mission.output).toContain(mission.reason);
  });

  test.each([
    'command -v python3 && python3 -c 1; true',
    'python3 -c 1 || echo 42 >~/data',
    'if ! gcc x.c; then :; fi',
    'gcc -v &>/dev/null && CC=gcc; true',
    'for cc in gcc clang; do $cc -v 2>/dev/null; done; true',
    'cat python3; ./absent; true',
    'env own; true',
  ])('has a fallback, or no need: %s', async (init) => {
    const mission = await firstMission({ 'a/init.sh': init, 'a/bin/own': '#!/bin/sh\necho hi >&2' });
    expect(mission.status).toBe('started');
  });

  test("is not the player's alias", async () => {
    const mission = await firstMission({ 'a/init.sh': 'ls; true' }, 'alias ls=sl; gsh reset');
    expect(mission).toMatchObject({ status: 'started', output: expect.stringContaining('sl: command not found') });
  });

  test('is noticed at a terminal too', async () => {
    const { screen } = await openGame(three({ 'a/init.sh': 'python3 -c 1; true' }));
    await screen.waitFor('needs python3');
  });

  test("is named, and fails the tests, if it is a dummy mission's", async () => {
    const pack = packOf(three({ 'default.idx': 'shared\na', 'shared/static.sh': 'lua make.lua' }));
    const [result] = await runTests(boot(), pack);
    expect(result).toMatchObject({
      outcome: 'failed',
      reason: expect.stringMatching(/^shared.static.sh: It needs lua/),
    });
  });

  test('fails the tests, though the mission has none', async () => {
    const [result] = await runTests(boot(), packOf(three({ 'a/init.sh': 'python3 -c 1; true' })));
    expect(result).toMatchObject({ outcome: 'failed', reason: expect.stringContaining('needs python3') });
  });
});

test.each([
  ['gsh assert_check false', 'Assertions: 1; failed: 0'],
  ['gsh assert_check true', 'Assertions: 1; failed: 1'],
  ['echo | gsh asert check false', 'Assertions: 1; failed: 1'],
])('a test with %s', async (script, totals) => {
  expect(await printed('gsh test', { 'a/test.sh': script }, { mode: 'debug' })).toContain(totals);
});

test('GSH_VAR is GSH_TMP', async () => {
  expect(await printed('cat "$GSH_TMP/f"', { 'a/init.sh': 'echo here >"$GSH_VAR/f"' })).toBe('here\n');
});

test.each<[Tree, string[]]>([
  [{ 'a/treasure-msg/en.txt': 'Write here.', 'a/_treasure.sh': '' }, []],
  [{ 'a/treasure-msg.txt': 'Shown along with treasure.sh.' }, []],
  [{ 'a/treasure-msg.txt': 'A lamp!' }, ['A lamp!']],
  [{ 'a/treasure-msg.txt': 'A lamp!', 'a/_treasure.sh': '', 'a/treasure.sh': '' }, ['A lamp!']],
])("a template's leftovers are no treasure: %j", async (tree, messages) => {
  const { eventsOf } = await play(three(tree), 'OK=1 gsh check');
  expect(eventsOf('treasure').map(({ message }) => message)).toEqual(messages);
});

test('the first scripts of a resumed game may list what is protected, and the player may not', async () => {
  const tree = three({ 'a/gshrc': ':', 'b/init.sh': 'ls "$GSH_TMP"' });
  const { kernel } = await play(tree, 'OK=1 gsh check');
  const { output } = await play(tree, 'gsh pcm; ls "$GSH_TMP"', { kernel: restored(kernel) });
  expect(output).toMatch(/^2\n.*Permission denied/);
});

test('a text is translated by its neighbour, without a catalogue', async () => {
  const tree = { 'default.idx': 'a', 'a/check.sh': ':', 'a/goal/en.txt': 'Sing.', 'a/goal/de.txt': 'Singe.' };
  expect((await play(tree, 'gsh goal', { languages: ['de'] })).output).toContain('Singe.');
  const script = { ...tree, 'a/goal.sh': `cat "$(eval_gettext '$MISSION_DIR/goal/en.txt')"` };
  expect((await play(script, 'gsh goal', { languages: ['de_AT'] })).output).toContain('Singe.');
  expect((await play(tree, 'gsh goal', { languages: ['fr'] })).output).toContain('Sing.');
});

test('mission.json may have comments and trailing commas', async () => {
  const json = '{ // the first\n"title": "a, ] // b", /* c */ "skills": ["files",],\n}';
  expect(await firstMission({ 'a/mission.json': json })).toMatchObject({ title: 'a, ] // b', skills: ['files'] });
});

test('a gshrc that never ends can be interrupted, and the game goes on', async () => {
  const { screen, eventsOf } = launch(three({ 'a/gshrc': 'echo looping; while :; do :; done' }));
  await screen.waitFor('looping');
  screen.type('\x03');
  await screen.waitFor(/gshrc was interrupted[^]*\[mission 1\] \$/);
  expect(eventsOf('started')).toHaveLength(1);
});
