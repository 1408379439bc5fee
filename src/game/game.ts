/** A game on a machine: what the page and the command line use. */
import { decode, encode } from '../base/text.ts';
import { Signal } from '../kernel/abi/signals.ts';
import type { Kernel, SpawnOptions } from '../kernel/kernel.ts';
import { Terminal, type WindowSize } from '../kernel/tty/terminal.ts';
import { chapterArrival } from '../packs/chapter-files.ts';
import type { Pack } from '../packs/pack.ts';
import { Observer } from './line/observer.ts';
import { Engine } from './state/engine.ts';
import type { ButtonCommand, GameEvent, GameEvents } from './state/events.ts';
import { installGame } from './install.ts';
import { carryOver, leavePassedMission } from './state/going-on.ts';
import type { GameOptions, Passport } from './state/options.ts';
import { correctPassport } from './state/passport.ts';
import { makeReport, type ReportFile } from './state/report.ts';
import { Prompter } from './shell/prompter.ts';
import { shellRequests } from './commands/dispatch/requests.ts';
import { Switchboard } from './commands/dispatch/switchboard.ts';
import { type PlayOptions, RESTORE_SCREEN, Supervisor } from './supervisor.ts';
import { breakAtWords } from './text/break-words.ts';

export class Game implements GameEvents {
  readonly observer: Observer;
  private readonly engine: Engine;
  private terminal: Terminal | undefined;
  private readonly prompter: Prompter;
  private readonly supervisor: Supervisor;

  /** Throws a PackError if there is no mission to play. */
  constructor(
    private readonly kernel: Kernel,
    pack: Pack,
    options: GameOptions = {},
  ) {
    this.engine = new Engine(kernel, pack, options);
    this.observer = new Observer(this.engine);
    this.engine.onEvent = (event) => {
      this.observer.hear(event);
      // Of a script that is stopped or quit, bash prints the source.
      if (event.type === 'scripts' && this.terminal) this.terminal.onlyInterrupts = event.running;
    };
    this.prompter = new Prompter(this.engine);
    const switchboard: Switchboard = new Switchboard(
      this.engine,
      this.observer,
      shellRequests(this.prompter, () => switchboard),
    );
    this.supervisor = new Supervisor(this.engine, this.prompter, switchboard);
    installGame(this.engine, (program) => switchboard.main(program));
  }

  get shellPid(): number {
    return this.engine.shell.pid;
  }

  get plain(): boolean {
    return this.engine.plain;
  }

  set plain(plain: boolean) {
    this.engine.plain = plain;
  }

  subscribe(listener: (event: GameEvent) => void): () => void {
    this.engine.listeners.add(listener);
    return () => void this.engine.listeners.delete(listener);
  }

  /** For a front without a terminal: what the game writes, so that it hears why a check fails. */
  overhear(output: Uint8Array): void {
    this.engine.overheard.hear(output);
  }

  /** As the kernel's, except that the game hears why a check fails, and breaks those sentences between words. */
  createTerminal(size: WindowSize, output: (bytes: Uint8Array) => void): Terminal {
    const { overheard } = this.engine;
    const terminal = this.kernel.createTerminal(size, (bytes) => {
      const { isAtLineStart } = overheard;
      overheard.hear(bytes);
      // A program that takes the keys one by one lays the screen out itself.
      if (isAtLineStart === undefined || !terminal.canonical) output(bytes);
      else output(encode(breakAtWords(decode(bytes), terminal.size.columns, isAtLineStart)));
    });
    return terminal;
  }

  /** Runs a command as if typed. Returns false, and does nothing, unless the shell is at its prompt. */
  press(command: ButtonCommand): boolean {
    return this.prompter.press(command);
  }

  /** The mission that the game will begin on, to be read while bash is on its way. Undefined if a script writes its goal. */
  async preview(): Promise<{ title: string; goal: string } | undefined> {
    const { engine } = this;
    if (!engine.missions.length) engine.open();
    const { id, title } = engine.current;
    await chapterArrival(engine.pack, id);
    const goal = engine.has(id, 'goal.sh') ? undefined : engine.text(engine.current, 'goal');
    return goal ? { title, goal } : undefined;
  }

  /** What `gsh report` hands out. It can be asked for whatever the shell is doing. */
  report(): ReportFile {
    return makeReport(this.engine);
  }

  /** Ends the job that has the terminal, whatever signals it ignores. If that is the shell itself, a new one follows. */
  endJob(): void {
    const { terminal } = this;
    if (!terminal?.foregroundGroup || this.isAtPrompt) return;
    terminal.print(RESTORE_SCREEN);
    this.kernel.kill(-terminal.foregroundGroup, Signal.KILL);
  }

  /** A mission can turn the coach's advice off. */
  get isCoached(): boolean {
    return this.engine.current.coach;
  }

  get hasXray(): boolean {
    return this.engine.options.xray !== false && this.engine.current.xray;
  }

  get hasUndo(): boolean {
    return this.engine.options.undo !== false;
  }

  get isAtPrompt(): boolean {
    return this.prompter.isWaiting;
  }

  /** For the teacher's report. */
  noteSlip(kind: string): void {
    const record = this.engine.record(this.engine.current);
    record.slips = { ...record.slips, [kind]: (record.slips?.[kind] ?? 0) + 1 };
    this.engine.store();
  }

  correctPassport(passport: Passport): void {
    correctPassport(this.engine, passport);
  }

  /** Ends every process. An interactive game goes on in a new shell. */
  restartShell(): void {
    this.supervisor.restartShell();
  }

  /**
   * The same, without ~/.bashrc, ~/.inputrc or the treasures. Any other script that holds the start up is ended after
   * some seconds, and not run again. No file changes.
   */
  restartSafely(): void {
    this.supervisor.restartSafely();
  }

  /** Resumes the game that the player's files hold, if any. Gives the shell's status once the player has left. */
  async play(stdio: SpawnOptions['stdio'], options: PlayOptions = {}): Promise<number> {
    const { engine } = this;
    if (!engine.missions.length) engine.open();
    if (engine.log.launch(engine.missions.map(({ id }) => id))) leavePassedMission(engine);
    if (engine.options.carried) carryOver(engine, engine.options.carried);
    engine.announceJourney();
    const interactive = stdio instanceof Terminal && options.command === undefined;
    this.terminal = interactive ? stdio : undefined;
    const stopWatching = interactive ? this.prompter.watch(stdio) : undefined;
    const status = await this.supervisor.run(stdio, options, interactive);
    stopWatching?.();
    engine.setStarting(false);
    engine.emit({ type: 'exited', status });
    return status;
  }

  /** Shuts the machine down at once, for good. */
  stop(): void {
    this.supervisor.stop();
  }
}
