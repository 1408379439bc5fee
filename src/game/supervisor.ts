/** Keeps a shell alive until the player leaves. One that dies is replaced, without the script that ended it. */
import { encode } from '../base/text.ts';
import { Signal } from '../kernel/abi/signals.ts';
import { InputFlag } from '../kernel/abi/termios.ts';
import type { SpawnOptions } from '../kernel/kernel.ts';
import { Terminal } from '../kernel/tty/terminal.ts';
import { PLAYER } from '../system/user.ts';
import type { Switchboard } from './commands/dispatch/switchboard.ts';
import { hookPath, reportFault } from './missions/hooks.ts';
import { aimAt, cancel } from './missions/life-cycle.ts';
import { watchScripts } from './missions/watchdog.ts';
import type { Hook } from './shell/call.ts';
import { Lib } from './shell/glue.ts';
import type { Prompter } from './shell/prompter.ts';
import type { Engine } from './state/engine.ts';
import { gameEnvironment } from './state/environment.ts';
import { Place } from './state/layout.ts';

const KILLED_BY_SIGNAL = 128;
/** Shells in a row that die before their first prompt, with no script to blame. */
const MOST_STILLBORN = 3;
/** Undoes what a full-screen program that died with the shell has set. */
export const RESTORE_SCREEN = '\x1b[?1047l\x1b[?25h\x1b[?1l\x1b[?2004l\x1b[0m';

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

export class Supervisor {
  /** Scripts that were running when a shell was killed. */
  private readonly suspects = new Set<string>();
  /** The script for which the last shell was ended, because it did not end by itself. */
  private endless: Hook | undefined;
  private stopped = false;

  constructor(
    private readonly engine: Engine,
    private readonly prompter: Prompter,
    private readonly switchboard: Switchboard,
  ) {}

  /** Gives the status of the last shell. */
  async run(stdio: SpawnOptions['stdio'], options: PlayOptions, interactive: boolean): Promise<number> {
    const { engine } = this;
    let status;
    for (let stillborn = 0; ;) {
      const ending = await this.runShell(stdio, options, interactive, stillborn > 0 || engine.safeStart);
      status = ending.status;
      stillborn = ending.isStillborn ? stillborn + 1 : 0;
      if (!interactive || ending.isWanted || stillborn >= MOST_STILLBORN || this.stopped) break;
      if (stdio instanceof Terminal) stdio.print(`${RESTORE_SCREEN}\n${engine.say('shellRestarted')}\n`);
    }
    return status;
  }

  restartShell(): void {
    const { kernel } = this.engine;
    for (const { pid, uid } of kernel.processes()) if (uid === PLAYER.uid) kernel.kill(pid, Signal.KILL);
  }

  restartSafely(): void {
    const hook = this.switchboard.hookOf(this.engine.shell.pid);
    // Laying out the world is slow on a slow device, and gets its time. Setting up the shell never is.
    if (hook?.name === 'gshrc') this.endless = hook;
    this.engine.safeStart = true;
    this.restartShell();
  }

  stop(): void {
    this.stopped = true;
    this.engine.kernel.shutdown();
  }

  private async runShell(
    stdio: SpawnOptions['stdio'],
    { command, hasPrompts }: PlayOptions,
    interactive: boolean,
    withoutBashrc: boolean,
  ): Promise<{ status: number; isWanted: boolean; isStillborn: boolean }> {
    const { engine } = this;
    const { kernel } = engine;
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
        if (this.engine.isStarting) return this.switchboard.hookOf(this.engine.shell.pid);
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
