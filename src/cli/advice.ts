/** A terminal has no room beside it, so the coach speaks between the lines. */
import { Coach } from '../game/coach/coach.ts';
import type { Game } from '../game/game.ts';
import { paint } from '../game/text/colour.ts';
import { reflow } from '../game/text/reflow.ts';
import { watch } from '../game/watch/watch.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { Terminal } from '../kernel/tty/terminal.ts';

export function printAdvice(game: Game, kernel: Kernel, terminal: Terminal, hasColour = true): void {
  game.observer.tracing = true;
  const discoveries = watch(game, kernel, terminal, () => {});
  new Coach(game, kernel, terminal, discoveries, ({ type, remark }) => {
    // A program that draws its own screen, or has asked a question, would be written over.
    const isOutOfPlace = type === 'trap' && (!terminal.canonical || remark?.kind === 'waiting');
    if (!remark || isOutOfPlace) return;
    const lines = reflow(remark.parts.join('`'), terminal.size.columns - 1);
    terminal.print(lines.map((line) => `${hasColour ? paint('cyan', line) : line}\n`).join(''));
  });
}
