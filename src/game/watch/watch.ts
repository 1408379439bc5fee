/** Follows a game and its kernel, and tells a front end what a terminal does not show: the map, the jobs, past goals. */
import * as z from 'zod/mini';
import type { Kernel } from '../../kernel/kernel.ts';
import type { Terminal } from '../../kernel/tty/terminal.ts';
import { PLAYER } from '../../system/user.ts';
import type { Observer } from '../line/observer.ts';
import type { GameEvents } from '../state/events.ts';
import { Place } from '../state/layout.ts';
import { type Chart, Discoveries } from './discoveries.ts';
import { type EyesProcess, type Jobs, listEyes, listJobs } from './jobs.ts';
import { Keepsake } from './keepsake.ts';

/** However busy the machine is, the page hears of it at most this often. */
const GATHER_MILLISECONDS = 80;

const Memories = z.object({
  seen: z.array(z.string()),
  visited: z.array(z.string()),
  files: z.optional(z.array(z.string())),
});
const Goals = z.record(z.string(), z.string());

export type WatchEvent =
  | { readonly type: 'chart'; readonly chart: Chart }
  | { readonly type: 'jobs'; readonly jobs: Jobs; readonly eyes: readonly EyesProcess[] }
  /** The goals that the player has been given, by mission. */
  | { readonly type: 'goals'; readonly goals: Readonly<Record<string, string>> };

type Watched = GameEvents & { readonly observer: Observer };
type Tell = (event: WatchEvent) => void;

/** Returns what the player has found of the world. */
export function watch(game: Watched, kernel: Kernel, terminal: Terminal, tell: Tell): Discoveries {
  const discoveries = watchMap(game, kernel, terminal, onlyNews(tell));
  watchJobs(game, kernel, terminal, onlyNews(tell));
  watchGoals(game, kernel, onlyNews(tell));
  return discoveries;
}

function onlyNews(tell: Tell): Tell {
  let last = '';
  return (event) => {
    const previous = last;
    if ((last = JSON.stringify(event)) !== previous) tell(event);
  };
}

/** Returns a function that has `task` run soon, once, however often it is called until then. */
export function gathered(task: () => void, milliseconds = GATHER_MILLISECONDS): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return () => {
    timer ??= setTimeout(() => {
      timer = undefined;
      task();
    }, milliseconds);
  };
}

function watchMap(game: Watched, kernel: Kernel, terminal: Terminal, tell: Tell): Discoveries {
  const keepsake = new Keepsake(kernel.files(PLAYER), `${Place.CONFIG}/map.json`, Memories);
  const redraw = gathered(() => {
    keepsake.write(discoveries.memories());
    tell({ type: 'chart', chart: discoveries.chart() });
  });
  const discoveries = new Discoveries(kernel, Place.HOME, redraw);
  game.observer.events.on('line', (line) => discoveries.noteLine(line));
  let hasRecalled = false;
  game.subscribe((event) => {
    if (event.type === 'shell' && !hasRecalled) discoveries.recall(keepsake.read() ?? { seen: [], visited: [] });
    if (event.type === 'command') discoveries.forgetNews();
    hasRecalled ||= event.type === 'shell';
    if (event.type === 'prompt' && terminal.leader) discoveries.standIn(terminal.leader.cwd);
  });
  return discoveries;
}

function watchJobs(game: GameEvents, kernel: Kernel, terminal: Terminal, tell: Tell): void {
  let scriptsRunning = false;
  const refresh = gathered(() => {
    const { unsettled, ...jobs } = listJobs(terminal, { foreground: !scriptsRunning });
    tell({ type: 'jobs', jobs, eyes: listEyes(kernel) });
    if (unsettled) refresh();
  });
  kernel.events.on('processes', refresh);
  game.subscribe((event) => {
    if (event.type === 'scripts') scriptsRunning = event.running;
    // `fg` hands the terminal to a job without any process changing its state.
    if (event.type === 'command' || event.type === 'prompt') refresh();
  });
}

function watchGoals(game: GameEvents, kernel: Kernel, tell: Tell): void {
  const keepsake = new Keepsake(kernel.files(PLAYER), `${Place.CONFIG}/goals.json`, Goals);
  let goals: Record<string, string> | undefined;
  game.subscribe((event) => {
    if (event.type !== 'goal') return;
    goals = { ...(goals ?? keepsake.read()), [event.mission]: event.text };
    keepsake.write(goals);
    tell({ type: 'goals', goals });
  });
}
