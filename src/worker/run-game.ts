/** In the worker: starts a game on the machine, and connects both to the page. */
import { Game } from '../game/game.ts';
import { followRepository } from '../game/repository/follow.ts';
import { watch } from '../game/watch/watch.ts';
import { takeXrays } from '../game/xray/xray.ts';
import { packForList } from '../packs/combine.ts';
import type { Pack } from '../packs/pack.ts';
import { languagesOfGame } from '../saves/languages.ts';
import { prepareAddons } from './addons/prepare.ts';
import { fetchAhead } from './fetch-ahead.ts';
import type { Loaded } from './first-load.ts';
import { OutputFlow } from './output-flow.ts';
import type { Handlers, Launch, Report, Request, ToWorker } from './protocol.ts';
import { Saving } from './saving.ts';

/** On a quick network the goal would only flash by. */
const PREVIEW_AFTER_MILLISECONDS = 100;

async function withTeachersPack(own: Pack, { archive, identity }: Launch): Promise<Pack> {
  if (!archive) return own;
  const { openArchive } = await import('../packs/import/open-archive.ts');
  return packForList(own, await openArchive(identity.list.pack?.name ?? '', archive), identity.list.missions);
}

async function previewUntil(ready: Promise<unknown>, game: Game, post: (report: Report) => void): Promise<void> {
  // The game will say so itself, if its chapter cannot be had.
  const preview = game.preview().catch(() => undefined);
  const show = (): void => void preview.then((shown) => shown && post({ type: 'preview', ...shown }));
  const timer = setTimeout(show, PREVIEW_AFTER_MILLISECONDS);
  await ready.finally(() => clearTimeout(timer));
}

export async function runGame(
  loaded: Loaded,
  { launch, size }: Extract<ToWorker, { type: 'start' }>,
  post: (report: Report) => void,
  fail: (error: unknown) => void,
): Promise<Handlers<Request>> {
  const { database, kernel } = loaded;
  const saving = new Saving(kernel, launch, post);
  const pack = await loaded.texts(languagesOfGame(await saving.open(database), launch.options.languages));
  const missions = await withTeachersPack(pack, launch);
  const forAddons = await prepareAddons(missions, launch.options, post);
  const game = new Game(kernel, missions, { ...launch.options, ...forAddons, ...saving.options });
  saving.follow(game);
  await previewUntil(loaded.programs, game, post);
  fetchAhead(game, missions, loaded, launch.options.entries !== undefined);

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
  // Each script would wake the page twice, for news that only `watch` uses.
  game.subscribe((event) => event.type === 'scripts' || report(event));
  const discoveries = watch(game, kernel, terminal, report);
  if (launch.options.xray !== false) takeXrays(game, kernel, report);
  followRepository(game, kernel, terminal, report);
  // The first prompt does not wait for the coach: it is fetched when the player begins to type.
  let coach: Promise<unknown> | undefined;
  const callCoach = (): void => {
    if (!game.observer.tracing) return;
    coach ??= import('../game/coach/coach.ts')
      .then(({ Coach }) => new Coach(game, kernel, terminal, discoveries, report))
      .catch(() => (coach = undefined));
  };
  game.subscribe(({ type }) => type === 'command' && callCoach());
  const stopListening = terminal.onRead(() => {
    stopListening();
    report({ type: 'listening' });
  });

  const play = (): void => void game.play(terminal).catch(fail);
  play();
  return {
    keys({ keys }) {
      terminal.type(keys);
      callCoach();
    },
    coach: ({ on }) => void (game.observer.tracing = on && launch.options.coach !== false),
    'end-job': () => game.endJob(),
    resize: (request) => terminal.resize(request.size),
    drawn: ({ count }) => output.drawn(count),
    press: ({ command }) => void game.press(command),
    plain: ({ plain }) => void (game.plain = plain),
    'restart-shell': () => game.restartShell(),
    'start-safely': () => game.restartSafely(),
    resume: play,
    ...saving.requests(game),
  };
}
