/** How long a player waits for the first prompt. */
import { ENGINES } from '../e2e/engines/drivers/browser.ts';
import type { Pack } from '../src/packs/pack.ts';
import { withGame } from './browser.ts';
import { inEngine } from './engines.ts';
import { median, medianOf, milliseconds, printTable } from './figures.ts';
import { slowLink } from './slow-link.ts';

const ROUNDS = 5;

const SCHOOL_BITS_PER_SECOND = 2e6;

/** When the first goal can be read, and when the first prompt comes. */
export async function network(pack: Pack) {
  const runs: [goal: number, prompt: number][] = [];
  while (runs.length < 3) {
    await withGame(pack, async (game) => {
      const link = await slowLink(game.url, SCHOOL_BITS_PER_SECOND);
      game.url = link.url;
      const prompt = await game.load().finally(link.stop);
      runs.push([await game.page.evaluate<number>('window.goalAt ?? readyAt'), prompt]);
    });
  }
  const times = [0, 1].map((part) => milliseconds(median(runs.map((run) => run[part]!))));
  printTable(['Network', 'The first goal', 'The first prompt'], [['2 Mbit/s', ...times]]);
}

export async function engines(pack: Pack) {
  const rows = [];
  for (const engine of ENGINES)
    rows.push([engine, milliseconds(await medianOf(3, () => inEngine(engine, pack, (player) => player.load())))]);
  printTable(['Engine', 'New game'], rows);
}

export async function start(packs: Map<string, Pack>) {
  const rows = [];
  for (const [name, pack] of packs) {
    const runs = [];
    while (runs.length < ROUNDS) {
      const run = await withGame(pack, async (game) => {
        const first = await game.load();
        const sent = game.sent();
        await game.finish('true');
        await game.roundTrip({ type: 'flush' }, 'flushed');
        return { first, sent, again: await medianOf(ROUNDS, () => game.load()) };
      });
      runs.push(run);
    }
    rows.push([
      name,
      `${(runs[0]!.sent / 1e6).toFixed(2)} MB`,
      milliseconds(median(runs.map(({ first }) => first))),
      milliseconds(median(runs.map(({ again }) => again))),
    ]);
  }
  printTable(['Pack', 'Downloaded', 'New game', 'Resuming'], rows);
}
