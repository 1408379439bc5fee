/** What the coach, undo and the X-ray cost: the same lines, by turns, in a game with them and in one without. */
import { packOf, stepFiles } from '../e2e/support/own-site.ts';
import { writeFragment } from '../src/lessons/fragment.ts';
import { type BrowserGame, withGame } from './browser.ts';
import { median, milliseconds, printTable } from './figures.ts';

const LINES = [
  ['A loop of a million turns', 'for ((i = 0; i < 1000000; i++)); do :; done', 5],
  ['`yes \\| head -c 1G \\| wc`', 'yes | head -c 1G | wc', 3],
  ['500 × fork, exec and wait', 'for i in {1..500}; do /bin/true; done', 9],
  ['Making and removing 2,000 files', 'touch {1..2000}; rm {1..2000}', 9],
] as const;
const KEYS = 200;

async function compare(name: string, games: BrowserGame[], keys: string, answer: string, rounds: number) {
  const times: number[][] = games.map(() => []);
  // The first round warms up.
  for (let round = 0; round <= rounds; round++)
    for (const [index, game] of games.entries())
      times[index].push(await game.roundTrip({ type: 'keys', keys }, answer));
  const [off, on] = times.map((all) => median(all.slice(1)));
  return [name, milliseconds(off), milliseconds(on), `× ${(on / off).toFixed(2)}`];
}

export async function observers() {
  const pack = packOf(stepFiles(1));
  const rows = await withGame(pack, (off) =>
    withGame(pack, async (on) => {
      off.url += `#${writeFragment({ settings: { missions: ['step/1'], coach: false, undo: false, xray: false } })}`;
      for (const game of [off, on]) await game.load();
      const measured = [];
      for (const [name, line, rounds] of LINES)
        measured.push(await compare(name, [off, on], `${line}\r`, 'prompt', rounds));
      return [...measured, await compare('Key to echo', [off, on], 'x', 'output', KEYS)];
    }),
  );
  printTable(['Work', 'Off', 'On', 'Ratio'], rows);
}
