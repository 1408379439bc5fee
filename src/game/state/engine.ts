/** The state of one game, shared by its commands, its helpers and its life cycle. */
import { say, type Values } from '../../base/words.ts';
import type { Kernel } from '../../kernel/kernel.ts';
import type { ProgramContext } from '../../kernel/native/context.ts';
import type { Task } from '../../kernel/native/program.ts';
import { languageChain } from '../../base/languages.ts';
import { type MissionDetails, readDetails } from '../../packs/metadata.ts';
import { entriesOfEdition, listMissions, type MissionList } from '../../packs/mission-list.ts';
import { isFile, locate, type Pack, PackError } from '../../packs/pack.ts';
import { describeProblem } from '../../packs/problem.ts';
import { Translations } from '../../packs/translations.ts';
import { type MessageName, word } from '../text/messages.ts';
import { randomHex } from './checksum.ts';
import type { GameEvent, MissionSummary } from './events.ts';
import { EXECUTABLE, launchersOf } from './launcher.ts';
import { ConfigFile } from './layout.ts';
import { type Action, Log } from './log.ts';
import type { GameOptions, Mode } from './options.ts';
import { storePassword } from './password.ts';
import { type MissionRecord, newProgress, parseProgress, type Progress } from './progress.ts';
import { Overheard } from './overheard.ts';
import { reachableMissions, skipsFreely } from './route.ts';
import { World } from './world.ts';

const SEED_BYTES = 3;

/** Its hints may come later: see `hintsOf`. */
export interface Mission extends Omit<MissionDetails, 'hints'> {
  readonly id: string;
  readonly number: number;
  /** It has a file that allows `gsh skip`. */
  readonly isOptional: boolean;
}

export class Engine {
  readonly mode: Mode;
  readonly list: MissionList;
  /** The identities of the list's entries, dummy missions included. */
  readonly listed: readonly string[];
  readonly world: World;
  readonly translations: Translations;
  readonly overheard = new Overheard();
  readonly listeners = new Set<(event: GameEvent) => void>();
  /** Hears of each event before the listeners, who are the game's audience. */
  onEvent: (event: GameEvent) => void = () => {};
  /** Scripts that have ended the shell as it or their mission started, by path in the pack. They are not run again. */
  readonly shunned = new Set<string>();
  /** By mission, what its `static.sh` asked for in vain as the world was built. */
  readonly lacks = new Map<string, string>();
  plain: boolean;
  /** Shells start without the player's start-up files, until `gsh hardreset`. */
  safeStart: boolean;
  /** From the start of the player's shell to its own first prompt. */
  isStarting = false;
  /** While a `test.sh` runs. */
  isTesting = false;
  progress: Progress;
  log: Log;
  missions: readonly Mission[] = [];
  /** Set from a successful `init.sh` until `clean.sh`. */
  running: { readonly mission: Mission; readonly deadline: number | undefined } | undefined;
  /** Where the player was when that directory was removed, and where that led, until the mission has started. */
  displaced: { readonly from: string; readonly to: string } | undefined;
  /** The player's top-level shell. `hasPrompts` if it comes back between commands; `leaving` once it may end. */
  shell = { pid: 0, interactive: false, hasPrompts: false, started: false, leaving: false };
  private readonly launchers: ReadonlyMap<string, string>;

  constructor(
    readonly kernel: Kernel,
    readonly pack: Pack,
    readonly options: GameOptions,
  ) {
    this.mode = options.mode ?? 'anonymous';
    this.plain = options.plain ?? false;
    this.safeStart = options.safeStart ?? false;
    this.list = listMissions(pack, options.entries ?? entriesOfEdition(pack, options.campaign));
    if (this.list.entries.every(({ dummy }) => dummy)) {
      throw new PackError(this.list.problems.map(describeProblem).join('\n') || say('There is no mission to play.'));
    }
    this.listed = this.list.entries.map(({ id }) => id);
    this.launchers = launchersOf(pack, this.listed);
    this.world = new World(kernel);
    this.translations = new Translations(pack);
    this.progress = newProgress(languageChain(options.languages));
    this.log = new Log(this.progress.uid);
  }

  /** If a saved game's mission has left the list, the first one that remains to be done. */
  get current(): Mission {
    const { missions, progress } = this;
    const mission =
      missions.find(({ id }) => id === progress.current) ??
      missions.find((other) => !['passed', 'skipped'].includes(this.record(other).status)) ??
      missions.at(-1);
    if (!mission) throw new Error('The game has not been opened.');
    return mission;
  }

  /** The number of the last mission that the player has reached. */
  get furthest(): number {
    const reached = this.missions.findLast((mission) => this.record(mission).status !== 'new');
    return Math.max(reached?.number ?? 0, this.current.number);
  }

  /** Takes up the game that the player's files hold, if they hold one. */
  open(): void {
    const { world, options } = this;
    world.repair();
    const saved = parseProgress(world.read(ConfigFile.PROGRESS) ?? '');
    if (saved) [this.progress, this.log] = [saved, new Log(saved.uid, world.read(ConfigFile.LOG))];
    if (options.passport) this.progress.passport ??= options.passport;
    this.missions = this.list.entries
      .filter(({ dummy }) => !dummy)
      .map(({ id }, index) => ({
        id,
        number: index + 1,
        isOptional: ['skip', 'skip.txt'].some((name) => locate(this.pack, `${id}/${name}`)),
        ...readDetails(this.pack, id, this.progress.languages),
      }));
    this.repair(true);
  }

  /** Puts back the engine's files. Missions may change some of them: those are only written if missing, or `afresh`. */
  repair(afresh = false): void {
    const { world } = this;
    const isMissing = (path: string): boolean => !world.read(path);
    world.repair();
    if (isMissing(ConfigFile.SEED)) world.write(ConfigFile.SEED, `${Number.parseInt(randomHex(SEED_BYTES), 16)}\n`);
    if (isMissing(ConfigFile.ADMIN_SALT) || isMissing(ConfigFile.ADMIN_HASH)) {
      const { salt, hash } = storePassword(this.options.password);
      world.write(ConfigFile.ADMIN_SALT, `${salt}\n`);
      world.write(ConfigFile.ADMIN_HASH, `${hash}\n`);
    }
    for (const [path, script] of this.launchers) if (afresh || isMissing(path)) world.write(path, script, EXECUTABLE);
    this.store();
  }

  /** The engine's memory is the truth; the files are its copy, for saves and for missions to read. */
  store(): void {
    const { world, progress } = this;
    world.write(ConfigFile.PROGRESS, `${JSON.stringify(progress)}\n`);
    world.write(ConfigFile.LOG, this.log.text);
    world.write(ConfigFile.UID, `${progress.uid}\n`);
    const { name, email = '' } = progress.passport ?? {};
    if (name) world.write(ConfigFile.PASSPORT, `${name}\n${email}\n`);
  }

  /** As `note`, but nothing is announced before the game is saved. A failure to save is the saver's to report. */
  *commit(program: ProgramContext, number: number, action: Action): Task<void> {
    this.log.add(number, action);
    this.store();
    if (this.options.autosave) yield* program.await(this.options.autosave().catch(() => {}));
    this.announceJourney();
  }

  /** Logs an event, stores the progress and announces it. */
  note(number: number, action: Action): void {
    this.log.add(number, action);
    this.store();
    this.announceJourney();
  }

  setStarting(running: boolean): void {
    if (running !== this.isStarting) this.emit({ type: 'start-up', running: (this.isStarting = running) });
  }

  announceJourney(): void {
    const { progress } = this;
    const reachable = reachableMissions(this);
    const missions = this.missions.map((mission): MissionSummary => {
      const { id, number, title, chapter, skills, commands } = mission;
      const { status, reason, failedChecks, solved } = this.record(mission);
      const access = { reachable: reachable.has(mission), skippable: this.canSkip(mission, reachable) };
      return {
        id,
        number,
        title,
        chapter,
        skills,
        commands,
        xray: mission.xray,
        status,
        reason,
        failedChecks,
        solved,
        ...access,
      };
    });
    const treasures = [...progress.treasures];
    this.emit({ type: 'journey', missions, current: this.current.number, treasures, finished: progress.finished });
  }

  canSkip(mission: Mission, reachable = reachableMissions(this)): boolean {
    const next = this.missions[mission.number];
    return (
      (next ? reachable.has(next) : skipsFreely(this)) ||
      ['passed', 'cancelled'].includes(this.record(mission).status) ||
      mission.isOptional
    );
  }

  record({ id }: Mission): MissionRecord {
    const { missions } = this.progress;
    const known = missions.find((record) => record.id === id);
    if (known) return known;
    const record: MissionRecord = { id, status: 'new', failedChecks: 0, hintsShown: 0 };
    missions.push(record);
    return record;
  }

  has(mission: string, file: string): boolean {
    return isFile(this.pack, `${mission}/${file}`);
  }

  /** A goal, a treasure's message or a skip text, in the game's language. */
  text({ id }: Mission, name: string): string | undefined {
    return this.translations.text(this.progress.languages, id, name);
  }

  say(name: MessageName, values?: Values): string {
    return word(this.progress.languages, name, values);
  }

  emit(event: GameEvent): void {
    this.onEvent(event);
    for (const listener of this.listeners) listener(event);
  }
}
