/** The core path and its branches, and a campaign that has grown. */
import { expect, test } from 'vitest';
import { readFragment, writeFragment } from '../../src/lessons/fragment.ts';
import { optionsOfList } from '../../src/lessons/list-options.ts';
import { play, restored } from './support.ts';

const IDS = ['a/1', 'a/2', 'b/1', 'b/2', 'x/1', 'x/2', 'y/1', 'z/1'];
const TREE = {
  ...Object.fromEntries(
    IDS.flatMap((id) => [
      [`${id}/check.sh`, 'true'],
      [`${id}/goal.txt`, 'Write `a  b` in `notes`.'],
    ]),
  ),
  'default.idx': IDS.join('\n'),
  'editions/1.idx': '../a/1\n../b/2\n',
  'a/chapter.json': '{ "markup": true }',
  'x/chapter.json': '{ "branchesFrom": "a" }',
  'y/chapter.json': '{ "branchesFrom": "x" }',
  'z/chapter.json': '{ "branchesFrom": "b" }',
};

const journeyOf = ({ eventsOf }) => eventsOf('journey').at(-1);
const idsOf = (game, wanted = (mission) => mission) =>
  journeyOf(game)
    .missions.filter(wanted)
    .map(({ id }) => id);
const startedIn = ({ eventsOf }) => eventsOf('started').map(({ mission }) => mission);

test('with no teacher, a branch can be begun at any time, skips nothing, and leads back', async () => {
  const game = await play(TREE, 'gsh check; gsh goto 5; gsh check; gsh check; gsh check', { postponing: true });
  expect(startedIn(game)).toEqual(['a/1', 'a/2', 'x/1', 'x/2', 'y/1', 'a/2']);
  expect(idsOf(game, ({ status }) => status === 'skipped')).toEqual([]);
  expect(idsOf(game, ({ reachable }) => !reachable)).toEqual(['b/1', 'b/2']);
});

test('under a teacher, branches come in their turn', async () => {
  const game = await play(TREE, 'gsh goto 5 </dev/null');
  expect([game.status, idsOf(game, ({ reachable }) => reachable)]).toEqual([1, ['a/1']]);
});

test('a finished game finds the new missions waiting, and replays none of the old', async () => {
  const first = await play(TREE, 'gsh check; gsh check', { campaign: 1 });
  expect(journeyOf(first).finished).toBe(true);
  const later = await play(TREE, 'gsh check; gsh check', { kernel: restored(first.kernel) });
  expect([startedIn(later), journeyOf(later).finished]).toEqual([['a/2', 'b/1', 'x/1'], false]);
});

test.for([
  [{}, ['a/1', 'b/2']],
  [{ title: 'All of it' }, ['a/1', 'b/2']],
  [{ campaign: 2 }, IDS],
  [{ missions: ['x/1'] }, ['x/1']],
])('a link that says %j plays the missions of its day', async ([settings, expected]) => {
  const options = optionsOfList(readFragment(`#${writeFragment({ settings })}`).settings);
  expect(idsOf(await play(TREE, 'true', options))).toEqual(expected);
});

test('the terminal drops the backquotes of a chapter with markup, and of no other', async () => {
  const { output } = await play(TREE, 'gsh goal; gsh goal 3', { plain: true, mode: 'debug' });
  expect(output.replace(/ +/g, ' ')).toBe('Write a b in notes.\nWrite `a b` in `notes`.\n');
});
