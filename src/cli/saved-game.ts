/** Keeps the game of `shellkeep play` in a file, in the format that the page exports. */
import { existsSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, parse, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Game } from '../game/game.ts';
import { optionsOfList } from '../lessons/list-options.ts';
import type { GameOptions } from '../game/state/options.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { encode } from '../base/text.ts';
import { packForList } from '../packs/combine.ts';
import { ENGLISH, languageChain } from '../base/languages.ts';
import { digest } from '../base/digest.ts';
import type { ListSettings } from '../lessons/settings.ts';
import { type Pack, PackError } from '../packs/pack.ts';
import { Autosaver } from '../saves/autosaver.ts';
import { languagesOfGame } from '../saves/languages.ts';
import { LARGEST_SAVE, readSaveFile, SAVE_EXTENSION, saveFileName, writeSaveFile } from '../saves/save-file.ts';
import { type Save, SaveError, saveId, type SaveIdentity } from '../saves/save.ts';
import { readArchive, readCampaign } from './load-pack.ts';
import { CAMPAIGN_FOLDER } from './read-pack.ts';

export interface SaveFlags {
  readonly pack: string;
  readonly save?: string;
  readonly restart?: true;
}

/** A folder is known by its path, so that a game goes on while its author edits it. */
function identify({ entries, languages, mode }: GameOptions, pack: string): SaveIdentity {
  const list: ListSettings = {};
  if (entries?.length) list.missions = [...entries];
  if (mode === 'passport') list.passport = true;
  if (pack !== CAMPAIGN_FOLDER)
    list.pack = { name: basename(pack), sha256: digest(readArchive(pack) ?? encode(resolve(pack))) };
  return { list, language: languageChain(languages).find((name) => !name.includes('_')) ?? ENGLISH, player: '' };
}

function usualPath(identity: SaveIdentity, mode = 'anonymous'): string {
  const state = process.env.XDG_STATE_HOME || join(homedir(), '.local/state');
  return join(state, 'shellkeep', `${saveId(identity)}-${mode}${SAVE_EXTENSION}`);
}

function readSave(path: string): Save {
  try {
    if (statSync(path).size > LARGEST_SAVE) throw new SaveError('too large');
    return readSaveFile(new Uint8Array(readFileSync(path)));
  } catch (error) {
    throw error instanceof SaveError ? new PackError(`${path}: ${error.message} Start a new game with -R.`) : error;
  }
}

/** In the working directory, under a name that is not taken. */
function handOut(wanted: string, bytes: Uint8Array): string {
  const { name, ext } = parse(wanted);
  let path = wanted;
  for (let copy = 2; existsSync(path); copy++) path = `${name}-${copy}${ext}`;
  writeFileSync(path, bytes, { flag: 'wx' });
  return resolve(path);
}

export class SavedGame {
  readonly options: GameOptions;
  private readonly path: string;
  private readonly saver: Autosaver;
  private readonly saved: Save | undefined;
  private failure: unknown;

  constructor(kernel: Kernel, options: GameOptions, flags: SaveFlags) {
    const asked = identify(options, flags.pack);
    this.path = flags.save ?? usualPath(asked, options.mode);
    if (existsSync(this.path) && flags.restart) renameSync(this.path, `${this.path}.bak`);
    this.saved = existsSync(this.path) ? readSave(this.path) : undefined;
    const identity = this.saved?.label ?? asked;
    if (identity.list.pack && !asked.list.pack) {
      throw new PackError(
        `${this.path}: this game is played with the pack ${identity.list.pack.name}. Name it with --pack.`,
      );
    }
    this.saver = new Autosaver(kernel, identity, (error) => this.report(error));
    const ofList = optionsOfList(identity.list);
    this.options = {
      ...options,
      ...ofList,
      // A game begun by this command is no teacher's, and grows with the campaign.
      campaign: isDeepStrictEqual(identity.list, asked.list) ? undefined : ofList.campaign,
      mode: options.mode ?? ofList.mode,
      autosave: () => this.saver.flush(),
      exportGame: async () => writeSaveFile(this.saver.snapshot()),
      handOut: (kind, name, bytes) => handOut(kind === 'save' ? saveFileName(name) : name, bytes),
    };
  }

  get languages(): readonly string[] {
    return languagesOfGame(this.saved?.world, this.options.languages);
  }

  /** A list made on the page may mix a teacher's missions with ours. */
  packFor(pack: Pack): Pack {
    const { list } = this.saved?.label ?? {};
    return list?.pack && list.missions ? packForList(readCampaign(), pack, list.missions) : pack;
  }

  /** Call this before the game is played. */
  follow(game: Game): void {
    if (this.saved) this.saver.restore(this.saved.world);
    game.subscribe((event) => this.saver.notice(event));
    const stopWaiting = game.subscribe(({ type }) => {
      if (type !== 'started') return;
      stopWaiting();
      void this.saver.start({ write: async (label, _changes, whole) => this.write({ label, world: whole() }) });
    });
  }

  async close(): Promise<void> {
    await this.saver.flush();
    this.saver.stop();
  }

  /** The rename is atomic: a game that is killed leaves the last whole save. */
  private write(save: Save): void {
    const draft = `${this.path}.${process.pid}`;
    mkdirSync(dirname(this.path), { recursive: true });
    writeFileSync(draft, writeSaveFile(save));
    renameSync(draft, this.path);
  }

  private report(error: unknown): void {
    if (error instanceof Error && !this.failure)
      process.stderr.write(`shellkeep: the game is not being saved: ${error.message}\r\n`);
    this.failure = error;
  }
}
