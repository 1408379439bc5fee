import { expect, test } from 'vitest';
import { layOutLanes } from './lanes.ts';

const lanesOf = (...commits) => layOutLanes(commits.map(([id, ...parents]) => ({ id, parents })));

test('a merged branch has a lane of its own, which is then free again', () => {
  const { spots, edges } = lanesOf('mbs', 'sa', 'ba', 'az', 'xz');
  expect(spots.map(({ lane }) => lane)).toEqual([0, 1, 0, 0, 1]);
  expect(edges.map(({ from, to }) => `${from.row}-${to.row}`)).toEqual(['0-2', '0-1', '1-3', '2-3', '3-5', '4-5']);
});
