/**
 * Knows when a shell waits at its primary prompt, and types there for the page's buttons. The command goes through
 * readline, so the history and the screen are as if the player had typed it; a half-written line comes back after it.
 */
import type { Terminal } from '../../kernel/tty/terminal.ts';
import type { Engine } from '../state/engine.ts';
import type { ButtonCommand } from '../state/events.ts';
import type { Call, Flow } from './call.ts';
import { SWAP_LINE_KEY } from './glue.ts';
import { assignments } from '../text/quote.ts';

const SWAP = `\x1b${SWAP_LINE_KEY}`;

interface Line {
  readonly text: string;
  readonly cursor: number;
}

export class Prompter {
  private terminal: Terminal | undefined;
  private state: 'busy' | 'prompting' | 'waiting' = 'busy';
  private shellPid = 0;
  private postponed: ButtonCommand | undefined;
  private button: Line | undefined;
  private setAside: Line | undefined;

  constructor(private readonly engine: Engine) {}

  get isWaiting(): boolean {
    return this.state === 'waiting';
  }

  /** Returns the function that stops watching. */
  watch(terminal: Terminal): () => void {
    this.terminal = terminal;
    return terminal.onRead((pid) => {
      if (pid !== this.shellPid || terminal.canonical) return;
      if (this.postponed) queueMicrotask(() => this.pressPostponed());
      if (this.state !== 'prompting') return;
      this.state = 'waiting';
      // The shell is on its way to sleep, and would miss keys that came right now.
      if (this.setAside) queueMicrotask(() => terminal.type(SWAP));
      this.engine.emit({ type: 'prompt', cwd: this.engine.kernel.table.get(pid)?.cwd.path() ?? '' });
    });
  }

  /** The next time this shell reads keys, it is at its prompt. */
  expect(shellPid: number): void {
    this.state = 'prompting';
    this.shellPid = shellPid;
  }

  leave(): void {
    if (this.state === 'waiting') this.engine.emit({ type: 'command' });
    this.state = 'busy';
    this.postponed = undefined;
  }

  press(command: ButtonCommand): boolean {
    const { terminal } = this;
    if (!terminal || this.state !== 'waiting' || terminal.canonical) return false;
    if (terminal.foregroundGroup !== this.shellPid) return false;
    // A shell that is awake has keys to read first. If Enter is among them, the button is forgotten.
    if (this.engine.kernel.table.get(this.shellPid)?.state !== 'sleeping') {
      this.postponed = command;
      return true;
    }
    const text = `gsh ${command}`;
    this.button = { text, cursor: text.length };
    this.leave();
    terminal.type(`${SWAP}\r`);
    return true;
  }

  /** Answers the key that `press` typed, or the one that asks for the player's line back. */
  *swap(call: Call, [text = '', cursor]: readonly string[]): Flow<number> {
    const { button, setAside } = this;
    const line = button ?? (setAside && { text: setAside.text + text, cursor: setAside.cursor });
    this.setAside = button && (text ? { text, cursor: Number(cursor) } : setAside);
    this.button = undefined;
    return line ? yield* call.shell(assignments({ READLINE_LINE: line.text, READLINE_POINT: line.cursor })) : 0;
  }

  private pressPostponed(): void {
    const { postponed } = this;
    this.postponed = undefined;
    if (postponed) this.press(postponed);
  }
}
