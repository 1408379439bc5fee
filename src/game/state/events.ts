/** Everything that a front end may know about a game. Events are plain data, and can be posted from a worker. */
import type { Chapter } from '../../packs/metadata.ts';

export type MissionStatus = 'new' | 'started' | 'passed' | 'skipped' | 'cancelled';

/** Its texts are in the game's language. */
export interface MissionSummary {
  /** Its path in the pack. Unlike the number, it is the same in every list. */
  readonly id: string;
  /** From 1. */
  readonly number: number;
  readonly title: string;
  readonly chapter: Chapter;
  readonly skills: readonly string[];
  /** What it teaches. */
  readonly commands: readonly string[];
  readonly status: MissionStatus;
  /** Why it was cancelled. */
  readonly reason?: string;
  readonly xray: boolean;
  readonly failedChecks: number;
  /** By `gsh auto`, which earns no marks. */
  readonly solved?: boolean;
  /** Whether `gsh goto` leads there without the password. */
  readonly reachable: boolean;
  /** Whether `gsh skip` leaves it without the password. */
  readonly skippable: boolean;
}

export interface Treasure {
  readonly mission: string;
  /** Not reflowed. Empty if the mission has none. */
  readonly message: string;
}

export type GameEvent =
  /** A new game's world is being built, one `static.sh` after the other. */
  | { readonly type: 'building'; readonly done: number; readonly total: number }
  /** The whole state of the journey: at the start, and after every change. `current` is a mission's number. */
  | {
      readonly type: 'journey';
      readonly missions: readonly MissionSummary[];
      readonly current: number;
      readonly treasures: readonly Treasure[];
      readonly finished: boolean;
    }
  /** Also after each failed check or reset. `deadline` is in milliseconds since 1970. */
  | { readonly type: 'started'; readonly mission: string; readonly number: number; readonly deadline?: number }
  /** Follows `started`, and each `gsh goal`. The text is as the author wrote it: see `parseParagraphs`. */
  | { readonly type: 'goal'; readonly mission: string; readonly text: string }
  /** Follows `started`, and each `gsh hint`. `offered` is set once the player seems stuck. */
  | {
      readonly type: 'hints';
      readonly mission: string;
      readonly shown: readonly string[];
      readonly left: number;
      readonly offered: boolean;
    }
  /** `reason` is what `check.sh` showed on the terminal, without escape sequences. */
  | { readonly type: 'checked'; readonly mission: string; readonly passed: boolean; readonly reason: string }
  /** Starting the mission again, after a failed check, has changed the player's files. */
  | { readonly type: 'undone' }
  /** The player has asked for the mission to start again. */
  | { readonly type: 'reset' }
  /** The files that the player has written during this mission, which a reset may destroy. */
  | { readonly type: 'written'; readonly paths: readonly string[] }
  | ({ readonly type: 'treasure' } & Treasure)
  /** The game has taken up what was played on another computer. */
  | { readonly type: 'carried' }
  /** The player has just gone past the last mission. */
  | { readonly type: 'finished' }
  /** A script has misbehaved. `file` is its path in the pack. */
  | { readonly type: 'fault'; readonly mission: string; readonly file: string; readonly message: string }
  /** Whether the game's own scripts are at work: what they list or start is not the player's doing. */
  | { readonly type: 'scripts'; readonly running: boolean }
  /** A shell has been started: the first, or one that replaces a dead one. */
  | { readonly type: 'shell'; readonly pid: number; readonly home: string }
  /** Whether the player's shell is on its way to its first prompt. A start-up file can keep it there for good. */
  | { readonly type: 'start-up'; readonly running: boolean }
  /** The shell waits at its primary prompt. The first one means that the game is ready. */
  | { readonly type: 'prompt'; readonly cwd: string }
  /** The shell has left its primary prompt. */
  | { readonly type: 'command' }
  /** The player has left. `play` may be called again. */
  | { readonly type: 'exited'; readonly status: number };

export interface GameEvents {
  /** Listeners are called while programs run: they should only take note. Returns the function that unsubscribes. */
  subscribe(listener: (event: GameEvent) => void): () => void;
}

/** What a button can run. */
export type ButtonCommand = 'check' | 'hint' | 'reset' | 'undo' | 'goal' | 'skip' | `goto ${number}`;
