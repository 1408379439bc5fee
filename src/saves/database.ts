/** The site's IndexedDB database, behind a connection that is opened again whenever the browser has dropped it. */
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { Emitter } from '../base/emitter.ts';
import type { SaveLabel } from './save.ts';
import type { SavedNode } from './world.ts';

export interface Schema extends DBSchema {
  labels: { key: string; value: SaveLabel };
  /** By save and by the node's id. */
  nodes: { key: [string, number]; value: SavedNode };
  /** The token of the tab that may write each save. */
  claims: { key: string; value: number };
  /** The archives of teachers' packs, by their SHA-256. */
  packs: { key: string; value: Uint8Array };
}

type Connection = IDBPDatabase<Schema>;

/** Of the stores and their keys. A release that is still cached in another tab must go on opening the database. */
const VERSION = 1;
const STORES = ['labels', 'nodes', 'claims', 'packs'] as const;
/** Safari sometimes never answers. */
const OPENING_PATIENCE = 10_000;
/** What a closed connection throws, and what Safari throws once it has lost its database process. */
const SIGNS_OF_LOSS = ['InvalidStateError', 'UnknownError', 'AbortError', 'TimeoutError'];

export class Database {
  /** `lost` when the browser says so, as it does when the site's data is cleared. It does not always say. */
  readonly events = new Emitter<{ lost: [] }>();
  private connection: Promise<Connection> | undefined;

  constructor(private readonly name: string) {}

  /** If the connection turns out to be lost, `work` runs a second time, on a new one. */
  async use<Result>(work: (connection: Connection) => Promise<Result>): Promise<Result> {
    for (let isFirst = true; ; isFirst = false) {
      const connection = (this.connection ??= this.open());
      try {
        return await work(await connection);
      } catch (error) {
        if (!(error instanceof DOMException) || error.name === 'QuotaExceededError') throw error;
        this.drop(connection);
        if (!isFirst || !SIGNS_OF_LOSS.includes(error.name)) throw error;
      }
    }
  }

  private open(): Promise<Connection> {
    const onLoss = (): void => {
      this.drop(opening);
      this.events.emit('lost');
    };
    const opening = new Promise<Connection>((resolve, reject) => {
      const timer = setTimeout(reject, OPENING_PATIENCE, new DOMException('', 'TimeoutError'));
      const opened: Promise<Connection> = openDB<Schema>(this.name, VERSION, {
        upgrade: (created) => STORES.forEach((name) => created.createObjectStore(name)),
        blocking: () => void opened.then((connection) => connection.close()).then(onLoss),
        terminated: onLoss,
      });
      opened.then(resolve, reject).finally(() => clearTimeout(timer));
    });
    return opening;
  }

  private drop(connection: Promise<Connection>): void {
    if (this.connection === connection) this.connection = undefined;
    connection.then((dropped) => dropped.close()).catch(() => {});
  }
}
