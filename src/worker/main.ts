/** The worker's entry point. Requests that come while the game is loading wait their turn, in order. */
import { dispatch, type FromWorker, type Handlers, type Request, type ToWorker } from './protocol.ts';
import { runGame } from './run-game.ts';

const post = (message: FromWorker): void => postMessage(message);

function fail(error: unknown): void {
  console.error(error);
  post({ type: 'failed', message: error instanceof Error ? error.message : String(error) });
}

let game: Promise<Handlers<Request> | undefined> | undefined;

addEventListener('message', ({ data: message }: MessageEvent<ToWorker>) => {
  if (message.type === 'ping') post({ type: 'pong' });
  else if (message.type === 'start') game = runGame(message, post, fail).catch((error) => void fail(error));
  else game?.then((handlers) => handlers && dispatch(handlers, message)).catch(fail);
});
