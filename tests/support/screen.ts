/** A terminal emulator on a kernel's terminal, to type at and read as a user does. */
import xterm from '@xterm/headless';
import { onTestFinished, vi } from 'vitest';
import type { Kernel } from '../../src/kernel/kernel.ts';
import type { Terminal, WindowSize } from '../../src/kernel/tty/terminal.ts';
import { loginEnvironment, PLAYER } from '../../src/system/user.ts';
import { boot } from './shell.ts';

const PATIENCE = { timeout: 90_000, interval: 5 };
const BACKLOG_BYTES = 64 * 1024;

export function until<T>(condition: () => T) {
  return vi.waitUntil(condition, PATIENCE);
}

export class Screen {
  readonly terminal: Terminal;
  private readonly emulator: InstanceType<typeof xterm.Terminal>;
  private backlog = 0;

  constructor(
    readonly kernel: Kernel,
    size: WindowSize = { rows: 24, columns: 80 },
  ) {
    this.emulator = new xterm.Terminal({
      rows: size.rows,
      cols: size.columns,
      allowProposedApi: true,
      logLevel: 'off',
    });
    this.terminal = kernel.createTerminal(size, (bytes) => {
      if ((this.backlog += bytes.length) > BACKLOG_BYTES) this.terminal.pause();
      this.emulator.write(bytes, () => {
        if ((this.backlog -= bytes.length) === 0) this.terminal.resume();
      });
    });
    this.emulator.onData((reply) => this.terminal.type(reply));
  }

  /** The scrollback and the screen, with wrapped lines joined. */
  get text() {
    const buffer = this.emulator.buffer.active;
    let text = '';
    for (let y = 0; y < buffer.length; y++) {
      const line = buffer.getLine(y)!;
      text += (y && !line.isWrapped ? '\n' : '') + line.translateToString(true);
    }
    return text.replace(/ +$/gm, '').trimEnd();
  }

  start(argv: string[]) {
    return this.kernel.spawn({ argv, env: loginEnvironment(), cwd: PLAYER.home, user: PLAYER, stdio: this.terminal });
  }

  type(keys: string) {
    this.terminal.type(keys);
  }

  resize(size: WindowSize) {
    this.emulator.resize(size.columns, size.rows);
    this.terminal.resize(size);
  }

  waitFor(expected: string | RegExp) {
    return vi.waitFor(() => {
      const { text } = this;
      if (typeof expected === 'string' ? text.includes(expected) : expected.test(text)) return text;
      throw new Error(`The screen never showed ${expected}:\n${text}`);
    }, PATIENCE);
  }

  /** Until a process of that name has the keyboard. */
  waitForJob(name: string) {
    return until(() =>
      this.kernel
        .processes()
        .find(
          (process) =>
            process.name === name && process.pgid === this.terminal.foregroundGroup && process.state !== 'stopped',
        ),
    );
  }
}

/** An interactive bash at its first prompt, which is `$ `. It ends with the test. */
export async function openShell(kernel = boot(), size?: WindowSize) {
  onTestFinished(() => kernel.shutdown());
  kernel.files(PLAYER).appendFile(`${PLAYER.home}/.bashrc`, "PS1='$ '\n");
  const screen = new Screen(kernel, size);
  const shell = screen.start(['bash']);
  await screen.waitFor(/^\$$/m);
  return Object.assign(screen, { shell });
}
