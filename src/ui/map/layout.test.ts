import { expect, test } from 'vitest';
import { layOut } from './layout.ts';

const chartOf = (paths, home, here) => ({
  rooms: paths.map((id) => ({
    id,
    parent: id.replace(/\/?[^/]*$/, '') || undefined,
    name: id.split('/').at(-1),
    things: [],
    files: 0,
  })),
  home,
  here,
});

test('the way from home goes up to the fork and down again', () => {
  const chart = chartOf(['r', 'r/a', 'r/b', 'r/c', 'r/a/home', 'r/b/here'], 'r/a/home', 'r/b/here');
  const way = layOut(chart, chart.here).filter((room) => room.onTheWay);
  expect(way.map((room) => room.id)).toEqual(['r/a', 'r/a/home', 'r/b', 'r/b/here']);
});

test('a maze is drawn around the player, and says what is folded', () => {
  const paths = ['m'];
  for (const path of paths) if (path.length < 7) paths.push(...[...'0123456789'].map((digit) => `${path}/${digit}`));
  expect(paths).toHaveLength(1111);
  const rooms = layOut(chartOf(paths, 'm', 'm/4/2'), 'm/4/2');
  expect(rooms.length).toBeLessThan(50);
  expect(rooms.filter((room) => room.parent === 'm/4/2')).toHaveLength(10);
  expect(rooms.find((room) => room.id === 'm/4/3').folded).toBe(10);
});

test('a crowded room is folded in part, until it is asked for whole', () => {
  const chart = chartOf(['h', ...Array.from({ length: 130 }, (_, number) => `h/${number}`)], 'h', 'h');
  expect(layOut(chart, 'h')[0].folded).toBe(30);
  expect(layOut(chart, 'h', true)).toHaveLength(131);
});

test('a pit a thousand rooms deep shows its last few', () => {
  const paths = Array.from({ length: 1000 }, (_, depth) => 'p' + '/p'.repeat(depth));
  const rooms = layOut(chartOf(paths, 'p', paths.at(-1)), paths.at(-1));
  expect(rooms.length).toBeLessThan(20);
  expect(rooms.at(-1).id).toBe(paths.at(-1));
});
