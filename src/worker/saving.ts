/** In the worker: resumes the game from the browser's storage, keeps it there, and hands out its files. */
import type { Game } from '../game/game.ts';
import type { GameOptions } from '../game/state/options.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { Autosaver, type SaveStore } from '../saves/autosaver.ts';
import { BrowserStore, TakenOverError } from '../saves/browser-store.ts';
import { saveFileName, writeSaveFile } from '../saves/save-file.ts';
import { SaveError, saveId } from '../saves/save.ts';
import type { World } from '../saves/world.ts';
import type { Handlers, Launch, Report, Request, SavingState } from './protocol.ts';

type SavingRequest = Extract<
  Request,
  { type: 'export' | 'snapshot' | 'report' | 'preview-report' | 'correct-passport' | 'flush' }
>;

function stateAfter(error: unknown): SavingState {
  if (error === undefined) return 'saved';
  if (error instanceof TakenOverError) return 'taken over';
  if (error instanceof SaveError) return 'damaged';
  return error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'refused';
}

export class Saving {
  private readonly saver: Autosaver;
  private store: SaveStore | undefined;
  /** From when it is read until it is restored. */
  private stored: World | undefined;
  private state: SavingState | undefined;

  constructor(
    kernel: Kernel,
    private readonly launch: Launch,
    private readonly post: (report: Report) => void,
  ) {
    this.saver = new Autosaver(kernel, launch.identity, (error) => this.announce(error));
  }

  get options(): GameOptions {
    return {
      autosave: () => this.saver.flush(),
      exportGame: async () => writeSaveFile(this.saver.snapshot()),
      handOut: (kind, wanted, bytes) => {
        const name = kind === 'save' ? saveFileName(wanted) : wanted;
        this.post({ type: 'file', name, bytes });
        return name;
      },
    };
  }

  /** Returns the world that the game will resume, if there is one. */
  async open(database: string): Promise<World | undefined> {
    this.store = await this.claim(database).catch((error: unknown) => void this.announce(error));
    return this.launch.unstored?.world ?? this.stored;
  }

  /** Call this before the game is played. */
  follow(game: Game): void {
    const { store, stored, launch } = this;
    if (launch.unstored) this.saver.restore(launch.unstored.world, false);
    if (stored) this.saver.restore(stored);
    this.stored = undefined;
    game.subscribe((event) => this.saver.notice(event));
    // A game that was only looked at leaves no save behind.
    const stopWaiting = game.subscribe(({ type }) => {
      if (type !== 'command') return;
      stopWaiting();
      if (store) void this.saver.start(store);
    });
  }

  requests(game: Game): Handlers<SavingRequest> {
    return {
      export: () => {
        const save = this.saver.snapshot();
        this.post({ type: 'file', name: saveFileName(save.label.player), bytes: writeSaveFile(save) });
      },
      snapshot: () => this.post({ type: 'snapshot', bytes: writeSaveFile(this.saver.snapshot()) }),
      report: () => this.post({ type: 'file', ...game.report() }),
      'preview-report': () => this.post({ type: 'report-preview', bytes: game.report().bytes }),
      'correct-passport': ({ passport }) => {
        game.correctPassport(passport);
        if (this.store) void this.saver.start(this.store);
      },
      flush: () => void this.saver.flush().then(() => this.post({ type: 'flushed' })),
    };
  }

  private async claim(database: string): Promise<SaveStore> {
    const id = saveId(this.launch.identity);
    const browser = new BrowserStore(database);
    browser.onLoss(() => this.saver.distrust());
    // It would be mixed with the records of the game that it failed to replace.
    if (this.launch.unstored) throw new DOMException('', 'QuotaExceededError');
    const claiming = browser.claim(id, this.launch.archive);
    // A full disk refuses the claim, and the game must still be resumed.
    await Promise.allSettled([claiming]);
    this.stored = (await browser.read(id))?.world;
    return claiming;
  }

  private announce(error: unknown): void {
    const state = stateAfter(error);
    if (state !== this.state) this.post({ type: 'saving', state });
    this.state = state;
  }
}
