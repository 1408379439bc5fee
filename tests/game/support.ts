/** Games played on small packs, with and without a terminal. */
import { onTestFinished } from 'vitest';
import type { GameEvent } from '../../src/game/state/events.ts';
import { Game } from '../../src/game/game.ts';
import type { GameOptions } from '../../src/game/state/options.ts';
import { HostInput, HostOutput } from '../../src/kernel/io/host-stream.ts';
import type { Kernel } from '../../src/kernel/kernel.ts';
import { concatenate, decode } from '../../src/base/text.ts';
import { packOf, three, type Tree } from '../support/packs.ts';
import { Screen, until } from '../support/screen.ts';
import { boot } from '../support/shell.ts';

export { packOf, po, three, type Tree } from '../support/packs.ts';

export interface PlayOptions extends GameOptions {
  stdin?: string;
  /** A machine that already holds a game's files. */
  kernel?: Kernel;
}

function createGame(tree: Tree, { kernel = boot(), ...options }: PlayOptions) {
  const game = new Game(kernel, packOf(tree), { quiet: true, colour: false, ...options });
  onTestFinished(() => game.stop());
  const events: GameEvent[] = [];
  game.subscribe((event) => events.push(structuredClone(event)));
  const eventsOf = <Type extends GameEvent['type']>(type: Type) =>
    events.filter((event): event is Extract<GameEvent, { type: Type }> => event.type === type);
  return { game, kernel, events, eventsOf };
}

/** Runs a command in the game's shell. `marks` are the lines of output that begin with `@`, without it. */
export async function play(tree: Tree, command: string, options: PlayOptions = {}) {
  const session = createGame(tree, options);
  const input = new HostInput();
  input.push(options.stdin ?? '');
  input.end();
  const chunks: Uint8Array[] = [];
  const sink = new HostOutput((bytes) => chunks.push(bytes));
  const status = await session.game.play([input, sink, sink], { command });
  const output = decode(concatenate(chunks));
  return { ...session, status, output, marks: [...output.matchAll(/^@(.*)$/gm)].map(([, mark]) => mark) };
}

/** What a command prints in a game that has nothing special. */
export async function printed(command: string, tree: Tree = {}, options: PlayOptions = {}) {
  return (await play(three(tree), command, options)).output;
}

/** A game on a terminal. */
export function launch(tree: Tree, options: PlayOptions = {}) {
  const session = createGame(tree, options);
  const { game, kernel, eventsOf } = session;
  const screen = new Screen(Object.assign(Object.create(kernel), { createTerminal: game.createTerminal.bind(game) }));
  const ended = game.play(screen.terminal);

  /** Does something, and waits for the prompt that follows. */
  async function untilPrompt(action: () => unknown) {
    const prompts = eventsOf('prompt').length;
    action();
    await until(() => eventsOf('prompt').length > prompts);
  }

  return {
    ...session,
    screen,
    ended,
    untilPrompt,
    enter: (line: string) => untilPrompt(() => screen.type(`${line}\r`)),
  };
}

/** The same, at its first prompt. */
export async function openGame(tree: Tree, options: PlayOptions = {}) {
  const session = launch(tree, options);
  await until(() => session.eventsOf('prompt').length);
  return session;
}

/** A new machine with the player's files from another, as a save would bring them. */
export function restored(from: Kernel) {
  const kernel = boot();
  const [source, target] = [from.files(), kernel.files()];
  const paths = ['/game'];
  for (const path of paths) {
    const { type, uid, gid, mode } = source.lstat(path)!;
    if (uid === 0 && path !== '/game') continue;
    if (type === 'directory') {
      target.mkdir(path, mode);
      paths.push(...source.list(path).map((name) => `${path}/${name}`));
    } else {
      target.writeFile(path, source.readFile(path), mode);
    }
    target.chown(path, uid, gid);
  }
  return kernel;
}
