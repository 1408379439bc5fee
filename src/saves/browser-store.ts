/**
 * Saves in IndexedDB: a label for each, and a record for each of its files. A write is one transaction, so a tab that
 * is killed leaves the save as it was before or after. Only the tab that claimed a save last can write to it.
 */
import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB } from 'idb';
import type { SaveStore } from './autosaver.ts';
import { isSoundWorld } from './check-world.ts';
import { type Save, SAVE_VERSION, SaveError, saveId, type SaveLabel } from './save.ts';
import type { SavedNode, World, WorldChanges } from './world.ts';

interface Schema extends DBSchema {
  labels: { key: string; value: SaveLabel };
  /** By save and by the node's id. */
  nodes: { key: [string, number]; value: SavedNode };
  /** The token of the tab that may write each save. */
  claims: { key: string; value: number };
  /** The archives of teachers' packs, by their SHA-256. */
  packs: { key: string; value: Uint8Array };
}

const OF_A_SAVE = ['labels', 'nodes', 'claims'] as const;
type Transaction = IDBPTransaction<Schema, typeof OF_A_SAVE, 'readwrite'>;

/** Another tab has claimed the save, or has deleted it. */
export class TakenOverError extends Error {}

const nodesOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id, 0], [id, Infinity]);

export class BrowserStore {
  private constructor(private readonly database: IDBPDatabase<Schema>) {}

  /** Sites under different paths of one origin keep their saves apart. */
  static async open(site: string): Promise<BrowserStore> {
    const database = await openDB<Schema>(`shellkeep ${new URL('.', site).pathname}`, SAVE_VERSION, {
      upgrade(created) {
        for (const name of [...OF_A_SAVE, 'packs'] as const) created.createObjectStore(name);
      },
      blocking: () => database.close(),
    });
    return new BrowserStore(database);
  }

  /** The latest first. */
  async labels(): Promise<SaveLabel[]> {
    return (await this.database.getAll('labels')).sort((a, b) => b.savedAt - a.savedAt);
  }

  async read(id: string): Promise<Save | undefined> {
    const transaction = this.database.transaction(OF_A_SAVE);
    const nodes = transaction.objectStore('nodes');
    const [label, keys, values] = await Promise.all([
      transaction.objectStore('labels').get(id),
      nodes.getAllKeys(nodesOf(id)),
      nodes.getAll(nodesOf(id)),
    ]);
    if (!label) return undefined;
    const world: World = new Map(values.map((node, i) => [keys[i]?.[1] ?? NaN, node]));
    if (!isSoundWorld(world)) throw new SaveError('damaged');
    return { label, world };
  }

  /** From now on, whoever claimed this save before can no longer write to it. */
  async claim(id: string): Promise<SaveStore> {
    const token = Math.random();
    await this.database.put('claims', token, id);
    return {
      write: (label, changes) =>
        this.change(async (transaction) => {
          if ((await transaction.objectStore('claims').get(id)) !== token) throw new TakenOverError();
          apply(transaction, id, label, changes);
        }),
    };
  }

  /** Replaces the save of the same list, language and player. */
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
    return this.database.get('packs', sha256);
  }

  async keepPack(sha256: string, archive: Uint8Array): Promise<void> {
    await this.database.put('packs', archive, sha256);
  }

  private async change(work: (transaction: Transaction) => Promise<void>): Promise<void> {
    const transaction = this.database.transaction(OF_A_SAVE, 'readwrite');
    const abandon = (error: unknown): never => {
      transaction.abort();
      throw error;
    };
    await Promise.all([work(transaction).catch(abandon), transaction.done]);
  }
}

/** A request that fails aborts its transaction, which is where the failure is reported. */
function send(request: Promise<unknown>): void {
  request.catch(() => {});
}

function apply(transaction: Transaction, id: string, label: SaveLabel, { changed, removed }: WorldChanges): void {
  const nodes = transaction.objectStore('nodes');
  for (const node of removed) send(nodes.delete([id, node]));
  for (const [node, record] of changed) send(nodes.put(record, [id, node]));
  send(transaction.objectStore('labels').put(label, id));
}

function erase(transaction: Transaction, id: string): void {
  send(transaction.objectStore('nodes').delete(nodesOf(id)));
  send(transaction.objectStore('labels').delete(id));
  send(transaction.objectStore('claims').delete(id));
}
