/** A terminal has no room beside it, so the coach speaks between the lines. */
import { Coach } from '../game/coach/coach.ts';
import type { Game } from '../game/game.ts';
import { paint } from '../game/text/colour.ts';
import { reflow } from '../game/text/reflow.ts';
import { cellWidth } from '../game/text/width.ts';
import { watch } from '../game/watch/watch.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { Terminal } from '../kernel/tty/terminal.ts';

/** Noncharacters, which no sentence has. They hold the place of a piece of code, as one word of its width. */
const [CODE_START, CODE_REST] = ['\ufffe', '\uffff'];
const STAND_IN = new RegExp(`${CODE_START}${CODE_REST}*`, 'g');

/** Code is there to be typed: it is never broken, keeps its spaces, and has no marks around it. */
function layOut(parts: readonly string[], width: number, hasColour: boolean): string[] {
  const codes = parts.filter((_, at) => at % 2).map((code) => (hasColour ? `\x1b[1m${code}\x1b[22m` : code));
  const text = parts.map((part, at) => (at % 2 ? CODE_START.padEnd(cellWidth(part), CODE_REST) : part)).join('');
  return reflow(text, width).map((line) => line.replace(STAND_IN, () => codes.shift() ?? ''));
}

export function printAdvice(game: Game, kernel: Kernel, terminal: Terminal, hasColour = true): void {
  game.observer.tracing = true;
  const discoveries = watch(game, kernel, terminal, () => {});
  new Coach(game, kernel, terminal, discoveries, ({ type, remark }) => {
    // A program that draws its own screen, or has asked a question, would be written over.
    const isOutOfPlace = type === 'trap' && (!terminal.canonical || remark?.kind === 'waiting');
    if (!remark || isOutOfPlace) return;
    const lines = layOut(remark.parts, terminal.size.columns - 1, hasColour);
    terminal.print(lines.map((line) => `${hasColour ? paint('cyan', line) : line}\n`).join(''));
  });
}
