/** A game with every observer beside it. */
import { followRepository } from '../../src/game/repository/follow.ts';
import { takeXrays } from '../../src/game/xray/xray.ts';
import { openCoached } from '../coach/support.ts';
import type { PlayOptions, Tree } from '../game/support.ts';

export async function openObserved(tree: Tree, options: PlayOptions = {}) {
  const session = await openCoached(tree, options);
  const { game, kernel, screen } = session;
  const [pictures, graphs] = [[], []];
  takeXrays(game, kernel, ({ picture }) => pictures.push(picture));
  followRepository(game, kernel, screen.terminal, ({ graph }) => graphs.push(graph));
  return {
    ...session,
    pictures,
    graphs,
    /** Undefined if the line left none. */
    async pictureOf(line: string) {
      pictures.length = 0;
      await session.enter(line);
      return pictures[0];
    },
  };
}
