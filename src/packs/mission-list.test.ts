import { expect, test } from 'vitest';
import { packOf } from '../../tests/support/packs.ts';
import { languageChain } from '../base/languages.ts';
import { readDetails } from './metadata.ts';
import { listMissions } from './mission-list.ts';
import { packFromBytes, packToBytes } from './pack-bytes.ts';
import { locate } from './pack.ts';
import { describeProblem } from './problem.ts';

const tree = {
  'default.idx': '# comment\n\n  one  \r\nextra.idx\n!two/b\n',
  'extra.idx': 'two\n',
  'shared/static.sh': '',
  'one/index.txt': '!../shared\ntools\na\n',
  'one/tools/bin/x': '#!/bin/sh',
  'one/a/check.sh': '',
  'two/default.idx': '!../shared\na\n',
  'two/a/check.sh': '-> ../../one/a/check.sh',
  'two/b/check.sh': '',
};

function list(changes = {}, lines?: string[]) {
  const { entries, problems } = listMissions(packOf({ ...tree, ...changes }), lines);
  return [...entries.map(({ id, dummy }) => (dummy ? `!${id}` : id)), ...problems.map(describeProblem)];
}

test('index files nest, under either name, and a dummy listed twice counts once', () => {
  expect(list()).toEqual(['!shared', '!one/tools', 'one/a', 'two/a', '!two/b']);
});

test('a chosen mission brings the dummies of its folder and of those above', () => {
  expect(list({}, ['one/a/'])).toEqual(['!shared', '!one/tools', 'one/a']);
});

test('and those that its chapter borrows from another', () => {
  expect(list({ 'two/default.idx': '!../one/tools\na' }, ['two/a'])).toContain('!one/tools');
});

test.each([
  ['nowhere', /^two\/default\.idx:2: nowhere: no such/],
  ['../../etc', /^two\/default\.idx:2: \.\.\/\.\.\/etc: no such/],
  ['../extra.idx', /^two\/default\.idx:2: .*cycle/],
  ['../one/tools/bin', /^two\/default\.idx:2: .*not a mission/],
])('the list ends at %s, with its file and line', (entry, problem) => {
  expect(list({ 'two/default.idx': `a\n${entry}\nb` }).slice(3)).toEqual(['two/a', expect.stringMatching(problem)]);
});

test('no link leads out of a pack, or in circles', () => {
  const pack = packOf({ up: '-> ..', root: '-> /etc', loop: '-> loop', 'd/ok': '-> ../d' });
  expect(['up', 'root', 'loop', 'd/ok/ok'].map((path) => locate(pack, path)?.path)).toEqual([
    undefined,
    undefined,
    undefined,
    'd',
  ]);
});

test('a pack survives as bytes, and a cut shows', () => {
  const bytes = packToBytes(packOf(tree));
  expect(packFromBytes(bytes)).toEqual(packOf(tree));
  expect(() => packFromBytes(bytes.subarray(0, -1))).toThrow('incomplete');
  expect(() => packFromBytes(bytes.subarray(1))).toThrow('not a pack');
});

test('languages come from browsers and locales', () => {
  expect(languageChain(['pt-br', 'fr_FR.UTF-8', 'C', 'POSIX', '../x', 'en', 'it'])).toEqual([
    'pt_BR',
    'pt',
    'fr_FR',
    'fr',
    'en',
  ]);
});

test('titles are translated, and otherwise come from names', () => {
  const pack = packOf({
    '1_cave/chapter.json': '{"title": {"en": "Cave", "fr": "Grotte"}}',
    '1_cave/02_dark_room/mission.json': '{',
  });
  expect(readDetails(pack, '1_cave/02_dark_room', ['it', 'fr', 'en'])).toMatchObject({
    title: 'dark room',
    chapter: { title: 'Grotte' },
  });
});
