/** What the page knows of the game. Nearly all of it comes from the worker's reports: see reports.ts. */
import { create } from 'zustand';
import type { Remark } from '../../game/coach/events.ts';
import type { Graph } from '../../game/repository/graph.ts';
import type { MissionSummary, Treasure } from '../../game/state/events.ts';
import type { Chart } from '../../game/watch/discoveries.ts';
import type { EyesProcess, Jobs } from '../../game/watch/jobs.ts';
import type { Picture } from '../../game/xray/picture.ts';
import type { Downloads, Failure } from '../../worker/protocol.ts';

export interface GameState {
  readonly phase: 'loading' | 'ready' | 'exited' | 'failed';
  readonly loading: { readonly step: 'downloading' | 'building'; readonly fraction: number } | undefined;
  readonly downloads: Downloads | undefined;
  readonly preview: { readonly title: string; readonly goal: string } | undefined;
  readonly failure: Failure | undefined;
  /** Of a file that was wanted during the game, until the next command. */
  readonly missed: Failure | undefined;
  /** The player's shell is on its way to its first prompt. */
  readonly starting: boolean;
  readonly stuck: boolean;
  readonly atPrompt: boolean;
  /** The player has entered a command since this game's worker was started. */
  readonly hasPlayed: boolean;

  /** What the lesson allows. */
  readonly rules: Readonly<Record<'undo' | 'coach' | 'xray' | 'postponing', boolean>>;
  readonly advice: Remark | undefined;
  readonly trap: Remark | undefined;
  /** A button was pressed while the shell was away from its prompt. */
  readonly isRefusing: boolean;
  /** The files that the player has written during this mission. */
  readonly written: readonly string[];

  readonly missions: readonly MissionSummary[];
  readonly current: number;
  readonly treasures: readonly Treasure[];
  readonly finished: boolean;

  /** By mission. */
  readonly goals: Readonly<Record<string, string>>;
  readonly hints: { readonly shown: readonly string[]; readonly left: number; readonly offered: boolean };
  readonly deadline: number | undefined;
  /** Each check gives a new object. */
  readonly lastCheck: { readonly mission: string; readonly passed: boolean; readonly reason: string } | undefined;
  /** The last check failed, and the mission's new start changed the player's files. */
  readonly undone: boolean;
  readonly fault: { readonly mission: string; readonly file: string; readonly message: string } | undefined;

  readonly chart: Chart | undefined;
  /** Of the last few lines, the latest last. */
  readonly pictures: readonly Picture[];
  readonly graph: Graph | undefined;
  readonly jobs: Jobs;
  readonly eyes: readonly EyesProcess[];
}

export const BEFORE_THE_GAME: GameState = {
  phase: 'loading',
  loading: { step: 'downloading', fraction: 0 },
  downloads: undefined,
  preview: undefined,
  failure: undefined,
  missed: undefined,
  starting: false,
  stuck: false,
  atPrompt: false,
  hasPlayed: false,
  rules: { undo: true, coach: true, xray: true, postponing: false },
  advice: undefined,
  trap: undefined,
  isRefusing: false,
  written: [],
  missions: [],
  current: 0,
  treasures: [],
  finished: false,
  goals: {},
  hints: { shown: [], left: 0, offered: false },
  deadline: undefined,
  lastCheck: undefined,
  undone: false,
  fault: undefined,
  chart: undefined,
  pictures: [],
  graph: undefined,
  jobs: { shown: [], total: 0 },
  eyes: [],
};

export const useGame = create<GameState>(() => BEFORE_THE_GAME);

export function currentMission({ missions, current }: GameState): MissionSummary | undefined {
  return missions.find(({ number }) => number === current);
}
