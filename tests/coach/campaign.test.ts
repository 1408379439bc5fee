/** The campaign's own solutions, typed at the prompt as a player would. */
import { expect, test } from 'vitest';
import { decode } from '../../src/base/text.ts';
import { readText, walk } from '../../src/packs/pack.ts';
import { missions, pack } from '../campaign/campaign.ts';
import { openCoached } from './support.ts';

const TREE = Object.fromEntries(
  [...walk(pack)].flatMap(([path, node]) =>
    node.type === 'directory' ? [] : [[path, node.type === 'symlink' ? `-> ${node.target}` : decode(node.content)]],
  ),
);

test('no solution gets a word from the coach', async () => {
  const { enter, remarks, eventsOf } = await openCoached(TREE, { mode: 'debug', paging: false });
  const heard = [];
  for (const [index, id] of missions.entries()) {
    const solution = readText(pack, `${id}/auto.sh`).trim().split('\n');
    // The others need a mission's own functions, or take several lines.
    const isPlain = solution.every(
      (line) => /^(#.*|[\w"./][^<{]*[^(|\\]|cd)$/.test(line) && !/wait_for|MISSION_DIR|alt_history/.test(line),
    );
    const context = `PATH=$PATH:$GSH_SBIN TEXTDOMAIN=${id.replaceAll('/', ',')}`;
    remarks.length = 0;
    for (const line of isPlain ? [context, ...solution] : ['gsh auto']) await enter(line);
    heard.push(...remarks.filter(({ type }) => type === 'advice').map(({ text }) => `${id}: ${text}`));
    expect([id, eventsOf('journey').at(-1).missions[index].status]).toEqual([id, 'passed']);
  }
  expect(heard).toEqual([]);
});

test('a mission that removes the directory where the player stands makes nobody complain', async () => {
  const { enter, screen } = await openCoached(TREE, { entries: ['03_shore/06_low_tide', '04_study/01_manual'] });
  const inNet = 'cd ~/Shore/Pools/Net';
  const solve =
    'mkdir ../Tank_{small,big}; mv *_[0-9] .*_[0-9] ../Tank_small; mv *_[0-9][0-9] .*_[0-9][0-9] ../Tank_big';
  for (const line of [
    inNet,
    'gsh reset',
    'rm -r ../Net',
    'gsh check',
    inNet,
    solve,
    'rm -r ../Net',
    'gsh check',
    'echo end$?',
  ])
    await enter(line);
  expect(await screen.waitFor(/complete\.[^]*^end\d/m)).not.toContain('getcwd');
});
