/** A site's later chapters are downloaded when they are needed. */
import { expect, onTestFinished, test } from 'vitest';
import { decode } from '../../src/base/text.ts';
import { packAssets } from '../../src/cli/site/site-files.ts';
import { Game } from '../../src/game/game.ts';
import { fetchWholePack, packFromBytes } from '../../src/packs/pack-bytes.ts';
import { packOf, po } from '../support/packs.ts';
import { Screen, until } from '../support/screen.ts';
import { boot } from '../support/shell.ts';

const mission = (id: string) => ({
  [`${id}/goal.txt`]: `Goal of ${id}.`,
  [`${id}/hints.txt`]: `Hint of ${id}.`,
  [`${id}/check.sh`]: 'true',
});
const TREE = {
  'default.idx': 'a/1\nb/1\nc/1\nd/1\n',
  ...Object.assign({}, ...['a/1', 'b/1', 'c/1', 'd/1'].map(mission)),
  'c/1/init.sh': 'cat "$MISSION_DIR/../../d/1/data"; gettext -d d,1 Yes',
  'd/1/data': 'Borrowed.\n',
  'd/1/i18n/fr.po': po({ Yes: 'Oui' }),
};

function siteOf(tree) {
  const { firsts, all } = packAssets(packOf(tree));
  const bytesOf = ({ name }) => all.find(({ asset }) => asset.name === name).bytes;
  return { firsts, bytesOf };
}

test('the parts add up to the pack, and the first has no later chapter', async () => {
  const tree = { ...TREE, 'b/1/static.sh': 'true', 'd/1/i18n/fr.po': undefined };
  const whole = Object.fromEntries(Object.entries(tree).filter(([, text]) => text));
  const { firsts, bytesOf } = siteOf(whole);
  expect(decode(bytesOf(firsts[0])).match(/Goal of .../g)).toEqual(['Goal of a/1', 'Goal of b/1']);
  expect(await fetchWholePack(firsts[0], async (asset) => bytesOf(asset))).toEqual(packOf(whole));
});

test('a chapter that cannot be had cancels nothing, and is played once it can', async () => {
  const { firsts, bytesOf } = siteOf(TREE);
  let isOnline = false;
  const pack = packFromBytes(bytesOf(firsts[1]), async (asset) => {
    if (!isOnline) throw new Error('offline');
    return bytesOf(asset);
  });
  const kernel = boot();
  const game = new Game(kernel, pack, { quiet: true, colour: false, plain: true, languages: ['fr'] });
  onTestFinished(() => game.stop());
  let [prompts, journey] = [0, undefined];
  game.subscribe((event) => {
    if (event.type === 'prompt') prompts++;
    if (event.type === 'journey') journey = event;
  });
  const screen = new Screen(Object.assign(Object.create(kernel), { createTerminal: game.createTerminal.bind(game) }));
  void game.play(screen.terminal);
  const enter = async (line: string) => {
    const before = prompts;
    screen.type(`${line}\r`);
    await until(() => prompts > before);
  };
  await until(() => prompts);

  await enter('gsh check');
  await screen.waitFor(/gsh\s+reset/);
  expect([journey.current, journey.missions.map(({ status }) => status)]).toEqual([2, ['passed', 'new', 'new', 'new']]);
  isOnline = true;
  await enter('gsh reset; gsh goal; gsh hint; gsh check');
  await screen.waitFor(/Goal of b\/1[^]*Hint of b\/1[^]*Borrowed\.\nOui/);
});
