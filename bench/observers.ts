/**
 * What the coach, undo and the X-ray cost: the same lines, by turns, in a game with them and in one without. And what
 * git's graph costs, in a short history and in a long one.
 */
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
const GRAPH_ROUNDS = 15;

async function compare(name: string, games: BrowserGame[], keys: string, answer: string, rounds: number) {
  const times: number[][] = games.map(() => []);
  // The first round warms up.
  for (let round = 0; round <= rounds; round++)
    for (const [index, game] of games.entries())
      times[index].push(await game.roundTrip({ type: 'keys', keys }, answer));
  const [off, on] = times.map((all) => median(all.slice(1)));
  return [name, milliseconds(off), milliseconds(on), `× ${(on / off).toFixed(2)}`];
}

/** From the Enter of a command that moves a branch to the page's news of it. */
async function timeGraph(game: BrowserGame, commits: number) {
  const commit = String.raw`commit refs/heads/main\ncommitter A <a@b> %d +0000\ndata 5\n%04d\n\n`;
  await game.finish(`git init -qb main ~/${commits}; cd ~/${commits}`);
  await game.finish(`for n in {1..${commits}}; do printf '${commit}' $n $n; done | git fast-import --quiet`);
  const times = [];
  for (let back = 1; back <= GRAPH_ROUNDS; back++) {
    await game.finish(':');
    times.push(await game.roundTrip({ type: 'keys', keys: `git branch -f old @~${back}\r` }, 'repository'));
  }
  return median(times);
}

export async function graph() {
  const [few, many] = await withGame(packOf(stepFiles(1)), async (game) => {
    await game.load();
    return [await timeGraph(game, 50), await timeGraph(game, 5000)];
  });
  const row = ["git's graph", milliseconds(few), milliseconds(many), `× ${(many / few).toFixed(2)}`];
  printTable(['Work', '50 commits', '5,000 commits', 'Ratio'], [row]);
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
