/** Saves a running game shortly after its files change. A failure is reported, and tried again with the next change. */
import type { GameEvent } from '../game/state/events.ts';
import { ConfigFile } from '../game/state/layout.ts';
import { parseProgress } from '../game/state/progress.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { restoreWorld } from './restore-world.ts';
import { LONGEST_PLAYER_NAME, type Save, type SaveIdentity, type SaveLabel } from './save.ts';
import { WorldRecorder } from './world-recorder.ts';
import type { World, WorldChanges } from './world.ts';

const DELAY = 300;
/** While a job writes large files without end, saving takes at most about a fifth of the time. */
const REST_FACTOR = 4;
const LONGEST_DELAY = 10_000;
const NEVER = -1;

export interface SaveStore {
  /** All of it or none of it. `whole` is for a store that cannot use `changes`. */
  write(label: SaveLabel, changes: WorldChanges, whole: () => World): Promise<void>;
}

export class Autosaver {
  private missions = new Set<string>();
  private readonly recorder: WorldRecorder;
  private store: SaveStore | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private delay = DELAY;
  private writing = Promise.resolve();
  private savedRevision = NEVER;

  /** `onResult` hears of every write: with the error, if it failed. */
  constructor(
    private readonly kernel: Kernel,
    private readonly identity: SaveIdentity,
    private readonly onResult: (error?: unknown) => void,
  ) {
    this.recorder = new WorldRecorder(kernel.root);
    kernel.events.on('file', () => this.schedule());
  }

  /** Puts a saved world into the machine. `isStored` says that the store has it, and needs only what changes. */
  restore(world: World, isStored = true): void {
    const inodes = restoreWorld(this.kernel.root, world);
    if (isStored) this.recorder.adopt(world, inodes);
  }

  /** Learns which missions the label counts. */
  notice(event: GameEvent): void {
    if (event.type === 'journey') this.missions = new Set(event.missions.map(({ id }) => id));
  }

  /** Not before the world is complete: half of one must never be resumed. */
  start(store: SaveStore): Promise<void> {
    this.store = store;
    return this.flush();
  }

  stop(): void {
    this.store = undefined;
    clearTimeout(this.timer);
  }

  snapshot(): Save {
    return { label: this.label(), world: this.recorder.whole() };
  }

  /** Settles once the game as it is now has been written, or has failed to be. It never rejects. */
  flush(): Promise<void> {
    return (this.writing = this.writing.then(() => this.write()));
  }

  /** For when the store may have lost the game: it is written to soon, though nothing has changed. */
  distrust(): void {
    this.savedRevision = NEVER;
    this.schedule();
  }

  private schedule(): void {
    if (this.store) this.timer ??= setTimeout(() => void this.flush(), this.delay);
  }

  private label(): SaveLabel {
    // From the files that are being saved: a success is saved before it is announced.
    const files = this.kernel.files();
    const progress = files.lstat(ConfigFile.PROGRESS)?.type === 'file' ? files.readText(ConfigFile.PROGRESS) : '';
    const { missions: records = [], passport } = parseProgress(progress) ?? {};
    const player = passport?.name.slice(0, LONGEST_PLAYER_NAME) ?? this.identity.player;
    const passed = records.filter(({ id, status }) => status === 'passed' && this.missions.has(id)).length;
    return { ...this.identity, player, passed, total: this.missions.size, savedAt: Date.now() };
  }

  private async write(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const { revision } = this.kernel.root.volume;
    if (!this.store || revision === this.savedRevision) return;
    const started = performance.now();
    try {
      const changes = this.recorder.changes();
      let { stored } = changes;
      this.savedRevision = revision;
      await this.store.write(this.label(), changes, () => {
        // The game may have moved on meanwhile, and this later state is then the one that the store holds.
        ({ stored } = this.recorder.changes());
        return this.recorder.whole();
      });
      stored();
      this.onResult();
    } catch (error) {
      this.savedRevision = NEVER;
      this.onResult(error);
    }
    this.delay = Math.min(LONGEST_DELAY, Math.max(DELAY, REST_FACTOR * (performance.now() - started)));
  }
}
