/**
 * Saves in IndexedDB: a label for each, and a record for each of its files. A write is one transaction, so a tab that
 * is killed leaves the save as it was before or after. Only the tab that claimed a save last can write to it.
 */
import type { IDBPTransaction } from 'idb';
import type { SaveStore } from './autosaver.ts';
import { isSoundWorld } from './check-world.ts';
import { Database, type Schema } from './database.ts';
import { type Save, SaveError, saveId, type SaveLabel } from './save.ts';
import type { World, WorldChanges } from './world.ts';

/** Among the claims: a number that tells this database from one that was made after it had gone. */
const LIFETIME = 'lifetime';
const OF_A_SAVE = ['labels', 'nodes', 'claims'] as const;
type Transaction = IDBPTransaction<Schema, typeof OF_A_SAVE, 'readwrite'>;

/** Another tab has claimed the save, or has deleted it. */
export class TakenOverError extends Error {}

const nodesOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id, 0], [id, Infinity]);

export class BrowserStore {
  private readonly database: Database;

  constructor(name: string) {
    this.database = new Database(name);
  }

  /** The saves may have gone with the connection. */
  onLoss(listener: () => void): void {
    this.database.events.on('lost', listener);
  }

  /** The latest first. */
  async labels(): Promise<SaveLabel[]> {
    const [slots, labels] = await this.database.use((connection) => {
      const { store, done } = connection.transaction('labels');
      send(done);
      return Promise.all([store.getAllKeys(), store.getAll()]);
    });
    return labels.map((label, index) => ({ ...label, slot: slots[index] })).sort((a, b) => b.savedAt - a.savedAt);
  }

  async read(id: string): Promise<Save | undefined> {
    const [label, keys, values] = await this.database.use((connection) => {
      const transaction = connection.transaction(OF_A_SAVE);
      const nodes = transaction.objectStore('nodes');
      const label = transaction.objectStore('labels').get(id);
      send(transaction.done);
      return Promise.all([label, nodes.getAllKeys(nodesOf(id)), nodes.getAll(nodesOf(id))]);
    });
    if (!label) return undefined;
    const world: World = new Map(values.map((node, i) => [keys[i]?.[1] ?? NaN, node]));
    if (!isSoundWorld(world)) throw new SaveError('damaged');
    return { label, world };
  }

  /**
   * From now on, whoever claimed this save before can no longer write to it. If the database goes, the next write puts
   * the whole game back, with the `archive` of its pack.
   */
  async claim(id: string, archive?: Uint8Array): Promise<SaveStore> {
    const token = Math.random();
    let lifetime = await this.change((transaction) => stake(transaction, id, token));
    return {
      write: async (label, changes, whole) => {
        const now = await this.change(async (transaction) => {
          const claims = transaction.objectStore('claims');
          const holder = await claims.get(id);
          if (holder === token) {
            apply(transaction, id, label, changes);
            return lifetime;
          }
          const isAnothers = holder !== undefined || (await transaction.objectStore('labels').getKey(id)) !== undefined;
          if (isAnothers || (await claims.get(LIFETIME)) === lifetime) throw new TakenOverError();
          erase(transaction, id);
          apply(transaction, id, label, { changed: whole(), removed: [] });
          return stake(transaction, id, token);
        });
        const hadGone = now !== lifetime;
        lifetime = now;
        if (hadGone && archive && label.list.pack) await this.keepPack(label.list.pack.sha256, archive);
      },
    };
  }

  /** Replaces the save that is in its place. */
  put({ label, world }: Save): Promise<void> {
    return this.change(async (transaction) => {
      erase(transaction, saveId(label));
      apply(transaction, saveId(label), label, { changed: world, removed: [] });
    });
  }

  delete(id: string): Promise<void> {
    return this.change(async (transaction) => erase(transaction, id));
  }

  readPack(sha256: string): Promise<Uint8Array | undefined> {
    return this.database.use((connection) => connection.get('packs', sha256));
  }

  async keepPack(sha256: string, archive: Uint8Array): Promise<void> {
    await this.database.use((connection) => connection.put('packs', archive, sha256));
  }

  private change<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result> {
    return this.database.use(async (connection) => {
      const transaction = connection.transaction(OF_A_SAVE, 'readwrite');
      const abandon = (error: unknown): never => {
        transaction.abort();
        throw error;
      };
      const [result] = await Promise.all([work(transaction).catch(abandon), transaction.done]);
      return result;
    });
  }
}

/** Returns the database's lifetime. */
async function stake(transaction: Transaction, id: string, token: number): Promise<number> {
  const claims = transaction.objectStore('claims');
  const lifetime = (await claims.get(LIFETIME)) ?? Math.random();
  send(claims.put(lifetime, LIFETIME));
  send(claims.put(token, id));
  return lifetime;
}

/** A request that fails aborts its transaction, which is where the failure is reported. */
function send(request: Promise<unknown>): void {
  request.catch(() => {});
}

function apply(transaction: Transaction, id: string, label: SaveLabel, { changed, removed }: WorldChanges): void {
  const nodes = transaction.objectStore('nodes');
  for (const node of removed) send(nodes.delete([id, node]));
  for (const [node, record] of changed) send(nodes.put(record, [id, node]));
  send(transaction.objectStore('labels').put({ ...label, slot: undefined }, id));
}

function erase(transaction: Transaction, id: string): void {
  send(transaction.objectStore('nodes').delete(nodesOf(id)));
  send(transaction.objectStore('labels').delete(id));
  send(transaction.objectStore('claims').delete(id));
}
