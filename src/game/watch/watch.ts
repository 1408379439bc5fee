/** Follows a game and its kernel, and tells a front end what a terminal does not show: the map, the jobs, past goals. */
import * as z from 'zod/mini';
import type { Kernel } from '../../kernel/kernel.ts';
import type { Terminal } from '../../kernel/tty/terminal.ts';
import { PLAYER } from '../../system/user.ts';
import type { GameEvents } from '../state/events.ts';
import { Place } from '../state/layout.ts';
import { type Chart, Discoveries } from './discoveries.ts';
import { type EyesProcess, type Jobs, listEyes, listJobs } from './jobs.ts';
import { Keepsake } from './keepsake.ts';

/** However busy the machine is, the page hears of it at most this often. */
const GATHER_MILLISECONDS = 80;

const Memories = z.object({ seen: z.array(z.string()), visited: z.array(z.string()) });
const Goals = z.record(z.string(), z.string());

export type WatchEvent =
  | { readonly type: 'chart'; readonly chart: Chart }
  | { readonly type: 'jobs'; readonly jobs: Jobs; readonly eyes: readonly EyesProcess[] }
  /** The goals that the player has been given, by mission. */
  | { readonly type: 'goals'; readonly goals: Readonly<Record<string, string>> };

type Tell = (event: WatchEvent) => void;

export function watch(game: GameEvents, kernel: Kernel, terminal: Terminal, tell: Tell): void {
  watchMap(game, kernel, terminal, onlyNews(tell));
  watchJobs(game, kernel, terminal, onlyNews(tell));
  watchGoals(game, kernel, onlyNews(tell));
}

function onlyNews(tell: Tell): Tell {
  let last = '';
  return (event) => {
    const previous = last;
    if ((last = JSON.stringify(event)) !== previous) tell(event);
  };
}

/** Returns a function that has `task` run soon, once, however often it is called until then. */
function gathered(task: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return () => {
    timer ??= setTimeout(() => {
      timer = undefined;
      task();
    }, GATHER_MILLISECONDS);
  };
}

function watchMap(game: GameEvents, kernel: Kernel, terminal: Terminal, tell: Tell): void {
  const keepsake = new Keepsake(kernel.files(PLAYER), `${Place.CONFIG}/map.json`, Memories);
  let discoveries: Discoveries | undefined;
  const redraw = gathered(() => {
    if (!discoveries) return;
    keepsake.write(discoveries.memories());
    tell({ type: 'chart', chart: discoveries.chart() });
  });
  game.subscribe((event) => {
    if (event.type === 'shell' && !discoveries) {
      discoveries = new Discoveries(kernel, event.home, redraw);
      discoveries.recall(keepsake.read() ?? { seen: [], visited: [] });
    }
    if (event.type === 'prompt' && terminal.leader) discoveries?.standIn(terminal.leader.cwd);
  });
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
