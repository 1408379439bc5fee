/** A game on a machine: what the page and the command line use. It keeps a shell alive until the player leaves. */
import { Signal } from '../kernel/abi/signals.ts';
import { InputFlag } from '../kernel/abi/termios.ts';
import type { Kernel, SpawnOptions } from '../kernel/kernel.ts';
import { encode } from '../base/text.ts';
import { Terminal, type WindowSize } from '../kernel/tty/terminal.ts';
import { chapterArrival } from '../packs/chapter-files.ts';
import type { Pack } from '../packs/pack.ts';
import { PLAYER } from '../system/user.ts';
import { Observer } from './line/observer.ts';
import { Engine } from './state/engine.ts';
import { gameEnvironment } from './state/environment.ts';
import type { ButtonCommand, GameEvent, GameEvents } from './state/events.ts';
import { hookPath, reportFault } from './missions/hooks.ts';
import { installGame } from './install.ts';
import { Place } from './state/layout.ts';
import { aimAt, cancel } from './missions/life-cycle.ts';
import { carryOver, leavePassedMission } from './state/going-on.ts';
import type { GameOptions, Passport } from './state/options.ts';
import { correctPassport } from './state/passport.ts';
import { makeReport, type ReportFile } from './state/report.ts';
import type { Hook } from './shell/call.ts';
import { Lib } from './shell/glue.ts';
import { Prompter } from './shell/prompter.ts';
import { shellRequests } from './commands/dispatch/requests.ts';
import { Switchboard } from './commands/dispatch/switchboard.ts';
import { watchScripts } from './missions/watchdog.ts';

const KILLED_BY_SIGNAL = 128;
/** Shells in a row that die before their first prompt, with no script to blame. */
const MOST_STILLBORN = 3;
/** Undoes what a full-screen program that died with the shell has set. */
const RESTORE_SCREEN = '\x1b[?1047l\x1b[?25h\x1b[?1l\x1b[?2004l\x1b[0m';

export interface PlayOptions {
  /** Runs in place of the prompt. Without it, and without a terminal, commands are read from the standard input. */
  readonly command?: string;
  /** Whether the command calls `__gsh_prompt` now and then, as an interactive shell does. */
  readonly hasPrompts?: boolean;
}

/** Ctrl-S, which saves everywhere else, would freeze the terminal. */
function withoutFlowControl({ discipline }: Terminal): void {
  discipline.settings = { ...discipline.settings, input: discipline.settings.input & ~InputFlag.IXON };
}

export class Game implements GameEvents {
  readonly observer: Observer;
  private readonly engine: Engine;
  private terminal: Terminal | undefined;
  private readonly prompter: Prompter;
  private readonly switchboard: Switchboard;
  /** Scripts that were running when a shell was killed. */
  private readonly suspects = new Set<string>();
  /** The script for which the last shell was ended, because it did not end by itself. */
  private endless: Hook | undefined;
  private stopped = false;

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
    this.switchboard = new Switchboard(
      this.engine,
      this.observer,
      shellRequests(this.prompter, () => this.switchboard),
    );
    installGame(this.engine, (program) => this.switchboard.main(program));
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

  /** As the kernel's, except that the game hears why a check fails. */
  createTerminal(size: WindowSize, output: (bytes: Uint8Array) => void): Terminal {
    return this.kernel.createTerminal(size, (bytes) => {
      this.engine.overheard.hear(bytes);
      output(bytes);
    });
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
    for (const { pid, uid } of this.kernel.processes()) if (uid === PLAYER.uid) this.kernel.kill(pid, Signal.KILL);
  }

  /**
   * The same, without ~/.bashrc, ~/.inputrc or the treasures. Any other script that holds the start up is ended after
   * some seconds, and not run again. No file changes.
   */
  restartSafely(): void {
    const hook = this.switchboard.hookOf(this.shellPid);
    // Laying out the world is slow on a slow device, and gets its time. Setting up the shell never is.
    if (hook?.name === 'gshrc') this.endless = hook;
    this.engine.safeStart = true;
    this.restartShell();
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
    let status;
    for (let stillborn = 0; ;) {
      const ending = await this.runShell(stdio, options, interactive, stillborn > 0 || engine.safeStart);
      status = ending.status;
      stillborn = ending.isStillborn ? stillborn + 1 : 0;
      if (!interactive || ending.isWanted || stillborn >= MOST_STILLBORN || this.stopped) break;
      stdio.print(`${RESTORE_SCREEN}\n${engine.say('shellRestarted')}\n`);
    }
    stopWatching?.();
    engine.setStarting(false);
    engine.emit({ type: 'exited', status });
    return status;
  }

  /** Shuts the machine down at once, for good. */
  stop(): void {
    this.stopped = true;
    this.kernel.shutdown();
  }

  private async runShell(
    stdio: SpawnOptions['stdio'],
    { command, hasPrompts }: PlayOptions,
    interactive: boolean,
    withoutBashrc: boolean,
  ): Promise<{ status: number; isWanted: boolean; isStillborn: boolean }> {
    const { engine, kernel } = this;
    engine.repair();
    const { cwd = Place.HOME } = engine.progress;
    const files = kernel.files(PLAYER);
    const argv = [
      'bash',
      ...(interactive ? [] : ['--norc']),
      ...(withoutBashrc ? ['--rcfile', '/dev/null'] : []),
      ...(command === undefined ? [] : ['-c', command]),
    ];
    const shell = kernel.spawn({
      argv,
      path: '/bin/bash',
      env: { ...gameEnvironment(engine, interactive), ...(interactive ? {} : { BASH_ENV: Lib.BATCH }) },
      cwd: files.stat(cwd)?.type === 'directory' && files.canAccess(cwd, 'x') ? cwd : Place.HOME,
      user: PLAYER,
      stdio,
    });
    if (stdio instanceof Terminal) withoutFlowControl(stdio);
    const state = {
      pid: shell.pid,
      interactive,
      hasPrompts: hasPrompts ?? interactive,
      started: false,
      leaving: false,
    };
    engine.shell = state;
    engine.emit({ type: 'shell', pid: shell.pid, home: Place.HOME });
    engine.setStarting(true);

    const stopWatchdog = engine.safeStart && interactive ? this.watchStart() : undefined;
    const status = await shell.exited;
    stopWatchdog?.();
    const hook = state.leaving ? undefined : this.switchboard.hookOf(shell.pid);
    this.prompter.leave();
    this.switchboard.abandon(shell.pid);
    this.restartShell();
    engine.running = undefined;
    const wasKilled = status > KILLED_BY_SIGNAL;
    if (hook && !this.stopped) {
      const message = `${this.blame(hook, wasKilled)}\n`;
      if (stdio instanceof Terminal) stdio.print(message);
      else stdio[2].write(encode(message), shell);
    }
    // The last case is a player who has replaced the game's EXIT trap.
    const isWanted = state.leaving || (state.started && !hook && !wasKilled && shell.command.name === 'bash');
    return { status: hook ? status || 1 : status, isWanted, isStillborn: !state.started };
  }

  private watchStart(): () => void {
    const stop = watchScripts(
      () => {
        if (this.engine.isStarting) return this.switchboard.hookOf(this.shellPid);
        stop();
        return undefined;
      },
      (hook) => {
        this.endless = hook;
        this.restartShell();
      },
    );
    return stop;
  }

  /** Makes sure that the next shell does not end the same way. */
  private blame(hook: Hook, wasKilled: boolean): string {
    const { engine } = this;
    const isEndless = hook === this.endless;
    const message = reportFault(engine, hook, isEndless ? 'hookEndless' : wasKilled ? 'hookKilled' : 'hookExited');
    const path = hookPath(hook);
    // The player may have asked for a restart at a bad moment: that gets a second chance.
    const isExcused = wasKilled && !isEndless && engine.shell.interactive && !this.suspects.has(path);
    this.suspects.add(path);
    if (isExcused) return message;
    if (hook.stage) engine.shunned.add(path);
    if (hook.stage === 'mission') {
      const mission = engine.current;
      cancel(engine, mission, message);
      aimAt(engine, mission.number + 1);
    }
    engine.store();
    return message;
  }
}
