/** The worker's entry point. Requests that come while the game is loading wait their turn, in order. */
import { failureOf } from './failures.ts';
import { type Loaded, firstLoad } from './first-load.ts';
import { dispatch, type FromWorker, type Handlers, type Request, type Site, type ToWorker } from './protocol.ts';
import { runGame } from './run-game.ts';

const post = (message: FromWorker): void => postMessage(message);

function fail(error: unknown): undefined {
  console.error(error);
  post({ type: 'failed', failure: failureOf(error) });
}

const load = async (site: Site): Promise<Loaded> => firstLoad(site, post);

let loaded: Promise<Loaded | undefined> | undefined;
let game: Promise<Handlers<Request> | undefined> | undefined;

addEventListener('message', ({ data: message }: MessageEvent<ToWorker>) => {
  if (message.type === 'ping') post({ type: 'pong' });
  else if (message.type === 'load') loaded = load(message.site).catch(fail);
  else if (message.type === 'start') game = loaded?.then((all) => all && runGame(all, message, post, fail)).catch(fail);
  else game?.then((handlers) => handlers && dispatch(handlers, message)).catch(fail);
});
