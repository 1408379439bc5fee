/** How long a player waits for the first prompt. */
import type { Pack } from '../src/packs/pack.ts';
import { withGame } from './browser.ts';
import { median, medianOf, milliseconds, printTable } from './figures.ts';

const ROUNDS = 5;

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
