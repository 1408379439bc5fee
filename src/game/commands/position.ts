/** `gsh pcm` and `gsh plm`: print the number of the current mission, and of the last one reached. */
import type { Engine } from '../state/engine.ts';
import type { Command } from './command.ts';

function printing(number: (engine: Engine) => number): Command {
  return function* (call) {
    yield* call.print(`${number(call.engine)}\n`);
    return call.engine.progress.current === undefined ? 1 : 0;
  };
}

export const pcm = printing((engine) => engine.current.number);
export const plm = printing((engine) => engine.furthest);
