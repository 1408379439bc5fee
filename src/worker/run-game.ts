/** In the worker: boots a machine, starts a game on it, and connects both to the page. */
import { Game } from '../game/game.ts';
import { watch } from '../game/watch/watch.ts';
import { bootMachine } from '../system/machine.ts';
import { firstLoad } from './first-load.ts';
import { OutputFlow } from './output-flow.ts';
import type { Handlers, Report, Request, ToWorker } from './protocol.ts';

export async function runGame(
  { site, launch, size }: Extract<ToWorker, { type: 'start' }>,
  post: (report: Report) => void,
  fail: (error: unknown) => void,
): Promise<Handlers<Request>> {
  const { programs, pack } = await firstLoad(site, post);
  const kernel = bootMachine(programs);
  const game = new Game(kernel, pack, launch.options);

  const terminal = game.createTerminal(size, (bytes) => output.write(bytes));
  const output = new OutputFlow({
    send: (bytes) => post({ type: 'output', bytes }),
    pause: () => terminal.pause(),
    resume: () => terminal.resume(),
  });
  /** The page hears of nothing before the output that led to it. */
  const report = (message: Report): void => {
    output.flush();
    post(message);
  };
  game.subscribe(report);
  watch(game, kernel, terminal, report);
  const stopListening = terminal.onRead(() => {
    stopListening();
    report({ type: 'listening' });
  });

  const play = (): void => void game.play(terminal).catch(fail);
  play();
  return {
    keys: ({ keys }) => terminal.type(keys),
    resize: (request) => terminal.resize(request.size),
    drawn: ({ count }) => output.drawn(count),
    press: ({ command }) => void game.press(command),
    plain: ({ plain }) => void (game.plain = plain),
    'restart-shell': () => game.restartShell(),
    resume: play,
  };
}
