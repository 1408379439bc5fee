/** A game with the coach beside it. */
import { Coach } from '../../src/game/coach/coach.ts';
import { watch } from '../../src/game/watch/watch.ts';
import { openGame, type PlayOptions, type Tree } from '../game/support.ts';
import { until } from '../support/screen.ts';

export async function openCoached(tree: Tree, options: PlayOptions = {}) {
  const session = await openGame(tree, options);
  const { game, kernel, screen } = session;
  const remarks: { type: string; kind?: string; text?: string }[] = [];
  game.observer.tracing = true;
  const discoveries = watch(game, kernel, screen.terminal, () => {});
  new Coach(game, kernel, screen.terminal, discoveries, ({ type, remark }) =>
    remarks.push({ type, kind: remark?.kind, text: remark?.parts.join('`') }),
  );
  return {
    ...session,
    remarks,
    /** Enters the lines, and gives the advice on the last. */
    async adviceOn(...lines: string[]) {
      for (const line of lines) {
        remarks.length = 0;
        await session.enter(line);
      }
      return remarks.find(({ type }) => type === 'advice');
    },
    async trapAfter(keys: string) {
      remarks.length = 0;
      screen.type(keys);
      return until(() => remarks.find(({ type, text }) => type === 'trap' && text));
    },
  };
}
