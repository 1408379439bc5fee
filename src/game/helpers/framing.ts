/** `box.sh`, `parchment` and `treasure_message`: show a text as the game shows its own. */
import { displayOf, framedText, joinLines, treasureText } from '../text/display.ts';
import { frame, styleNamed } from '../text/frames.ts';
import { splitLines } from '../text/paragraphs.ts';
import { reflow } from '../text/reflow.ts';
import { expandTabs } from '../text/width.ts';
import { type Helper, readInput, takeOptions } from './helper.ts';

const LARGEST = 1000;

export const box: Helper = function* (program, args, engine) {
  const [options, [path]] = takeOptions(args, 'BRWH');
  const size = (letter: string): number => Math.min(Number(options.get(letter)) || 0, LARGEST);
  const text = yield* readInput(program, path);
  const lines = size('R') > 0 ? reflow(text, size('R')) : splitLines(text).map(expandTabs);
  while (lines.length < size('H')) lines.push('');
  const style = engine.plain ? '' : (options.get('B') ?? 'Plain');
  yield* program.print(joinLines(style ? frame(lines, styleNamed(style), size('W')) : lines));
  return 0;
};

export const parchment: Helper = function* (program, args, engine) {
  const [options, [path]] = takeOptions(args, 'B');
  const text = yield* readInput(program, path);
  yield* program.print(framedText(text, styleNamed(options.get('B') ?? ''), displayOf(program, engine.plain)));
  return 0;
};

export const treasureMessage: Helper = function* (program, [path], engine) {
  yield* program.print(treasureText(yield* readInput(program, path), displayOf(program, engine.plain)));
  return 0;
};
