/** Every message between the page and the worker that runs the game. Both sides handle them in a table by `type`. */
import type { DownloadFault } from '../base/patient-fetch.ts';
import type { CoachEvent } from '../game/coach/events.ts';
import type { RepositoryEvent } from '../game/repository/graph.ts';
import type { ButtonCommand, GameEvent } from '../game/state/events.ts';
import type { GameOptions, Passport } from '../game/state/options.ts';
import type { WatchEvent } from '../game/watch/watch.ts';
import type { XrayEvent } from '../game/xray/picture.ts';
import type { WindowSize } from '../kernel/tty/terminal.ts';
import type { Save, SaveIdentity } from '../saves/save.ts';
import type { Catalogue } from '../system/catalogue.ts';
import type { PackAssets } from './site-pack.ts';
import type { SiteLanguage } from './site-words.ts';

export interface Site {
  /** The page's own, which the files' paths are relative to. */
  readonly address: string;
  /** The name of the browser's database of its saves. */
  readonly database: string;
  readonly catalogue: Catalogue;
  readonly languages: readonly SiteLanguage[];
  readonly packs: PackAssets;
}

/** Which game to play. */
export interface Launch {
  readonly options: Omit<GameOptions, 'autosave' | 'exportGame' | 'handOut'>;
  /** Which save to resume, and to keep. */
  readonly identity: SaveIdentity;
  /** A game to resume that the browser's storage did not take. */
  readonly unstored?: Save;
  /** Of the teacher's pack that the list names. */
  readonly archive?: Uint8Array;
}

/** What the page may ask of a game that has started. */
export type Request =
  | { readonly type: 'keys'; readonly keys: string | Uint8Array }
  | { readonly type: 'resize'; readonly size: WindowSize }
  /** The page has drawn this many more bytes of output. */
  | { readonly type: 'drawn'; readonly count: number }
  | { readonly type: 'press'; readonly command: ButtonCommand }
  | { readonly type: 'plain'; readonly plain: boolean }
  | { readonly type: 'coach'; readonly on: boolean }
  | { readonly type: 'end-job' }
  | { readonly type: 'restart-shell' }
  | { readonly type: 'start-safely' }
  /** Answered by `snapshot`. */
  | { readonly type: 'snapshot' }
  /** Both are answered by `file`. */
  | { readonly type: 'export' }
  | { readonly type: 'report' }
  /** Answered by `report-preview`. */
  | { readonly type: 'preview-report' }
  | { readonly type: 'correct-passport'; readonly passport: Passport }
  /** Answered by `flushed`, once all that has been played is saved. */
  | { readonly type: 'flush' }
  /** After `exited`. */
  | { readonly type: 'resume' };

export type ToWorker =
  /** Always the first message: what any game needs can be fetched before the page knows which is wanted. */
  | { readonly type: 'load'; readonly site: Site }
  /** Always the second. */
  | { readonly type: 'start'; readonly launch: Launch; readonly size: WindowSize }
  | { readonly type: 'ping' }
  | Request;

/** After `taken over` and `damaged`, the page ends the game. */
export type SavingState = 'saved' | 'full' | 'refused' | 'taken over' | 'damaged';

/** The downloads that are under way. */
export interface Downloads {
  readonly fraction: number;
  readonly names: readonly string[];
}

export interface Failure {
  /** In the words of whatever failed, for whoever has to mend it. */
  readonly message: string;
  /** `engine` if the browser refuses a program. */
  readonly cause?: DownloadFault | 'engine';
}

/** What the page is told of its game. */
export type Report =
  | GameEvent
  | WatchEvent
  | CoachEvent
  | XrayEvent
  | RepositoryEvent
  | { readonly type: 'downloading'; readonly downloads: Downloads | undefined }
  /** A file that was wanted during the game could not be had. */
  | { readonly type: 'missed'; readonly failure: Failure }
  /** The first goal, if there is time to read it before the game begins. */
  | { readonly type: 'preview'; readonly title: string; readonly goal: string }
  /** Something waits for keys for the first time: the prompt, or a question that comes before it. */
  | { readonly type: 'listening' }
  | { readonly type: 'output'; readonly bytes: Uint8Array }
  | { readonly type: 'saving'; readonly state: SavingState }
  | { readonly type: 'flushed' }
  /** The game has add-on programs. It only starts in an isolated page, or with `withoutAddons`. */
  | { readonly type: 'needs-addons' }
  /** For the player to download. */
  | { readonly type: 'file'; readonly name: string; readonly bytes: Uint8Array }
  | { readonly type: 'report-preview'; readonly bytes: Uint8Array }
  /** The whole game, as a save file. */
  | { readonly type: 'snapshot'; readonly bytes: Uint8Array }
  /** The game cannot start, or cannot go on. */
  | { readonly type: 'failed'; readonly failure: Failure };

export type FromWorker = Report | { readonly type: 'pong' };

type OfType<Message, Type> = Extract<Message, { type: Type }>;

/** One function for each type of message. `Extra` are its further parameters. */
export type Handlers<Message extends { type: string }, Result = void, Extra extends unknown[] = []> = {
  readonly [Type in Message['type']]: (message: OfType<Message, Type>, ...extra: Extra) => Result;
};

/** Gives undefined for a message that has no handler. */
export function dispatch<Message extends { type: string }, Result, Extra extends unknown[]>(
  handlers: Partial<Handlers<Message, Result, Extra>>,
  message: Message,
  ...extra: Extra
): Result | undefined {
  return handlers[message.type as Message['type']]?.(message as OfType<Message, Message['type']>, ...extra);
}
