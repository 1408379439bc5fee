/** Follows a game, and says what went wrong in a line, or how to leave a program that waits. It only observes. */
import type { Kernel } from '../../kernel/kernel.ts';
import type { Process } from '../../kernel/process/process.ts';
import type { Terminal } from '../../kernel/tty/terminal.ts';
import { PLAYER } from '../../system/user.ts';
import type { Line, Observer } from '../line/observer.ts';
import type { GameEvents } from '../state/events.ts';
import type { Discoveries } from '../watch/discoveries.ts';
import { gathered } from '../watch/watch.ts';
import { partsOf } from './advice.ts';
import { advise } from './advise.ts';
import { commandNames } from './commands.ts';
import type { CoachEvent } from './events.ts';
import { Room } from './room.ts';
import type { Setting } from './scene.ts';
import { type Trap, trapOfLine, trapOfProgram } from './traps.ts';

const LINES_REMEMBERED = 6;
/** From this time on, one kind of advice is brief. */
const BRIEF_FROM = 3;
/** Whoever knows the program has begun to type by then. */
const TRAP_AFTER_MILLISECONDS = 1000;

/** What the coach needs of a game. */
export interface Coached extends GameEvents {
  readonly observer: Observer;
  readonly isCoached: boolean;
  readonly hasUndo: boolean;
  readonly isAtPrompt: boolean;
  noteSlip(kind: string): void;
}

export class Coach {
  private earlier: Setting['earlier'] = [];
  private readonly times = new Map<string, number>();
  private trap: (Trap & { readonly process: Process }) | undefined;

  /** It may come late, and then catches up with the last line. It is silent while the observer is not tracing. */
  constructor(
    private readonly game: Coached,
    private readonly kernel: Kernel,
    private readonly terminal: Terminal,
    private readonly discoveries: Discoveries,
    private readonly tell: (event: CoachEvent) => void,
  ) {
    const { observer } = game;
    observer.events.on('line', (line) => this.consider(line));
    if (observer.last) this.consider(observer.last);
    const lookSoon = gathered(() => this.lookForTrap(), TRAP_AFTER_MILLISECONDS);
    terminal.onRead(() => game.isAtPrompt || lookSoon());
    kernel.events.on('processes', () => this.trap && !this.isInFront(this.trap.process) && this.show(undefined));
    game.subscribe(({ type }) => (type === 'prompt' || type === 'exited') && this.show(undefined));
    lookSoon();
  }

  private consider(line: Line): void {
    const { game, kernel, discoveries, earlier } = this;
    if (!game.observer.tracing) return;
    const { text, status, complaints } = line;
    this.earlier = [{ text, status, complaints }, ...earlier].slice(0, LINES_REMEMBERED);
    if (!game.isCoached) return;
    const verdict = advise({
      ...{ line, earlier, goal: game.observer.goal, hasUndo: game.hasUndo },
      knownCommands: complaints.length ? commandNames(kernel.files(PLAYER), line.defined) : new Set(),
      roomAt: (directory) => new Room(kernel.root, directory, discoveries),
    });
    if (!verdict) return;
    const { kind, full, brief } = verdict;
    const times = (this.times.get(kind) ?? 0) + 1;
    this.times.set(kind, times);
    game.noteSlip(kind);
    this.tell({ type: 'advice', remark: { kind, parts: partsOf(times < BRIEF_FROM ? full : brief) } });
  }

  private isInFront({ group, state }: Process): boolean {
    return group === this.terminal.foreground && state !== 'zombie' && state !== 'stopped';
  }

  private lookForTrap(): void {
    const { game, terminal } = this;
    const { observer } = game;
    if (!observer.tracing || game.isAtPrompt) return this.show(undefined);
    // While the screen is behind, writers sleep in the same queue.
    const readers = terminal.acceptsOutput ? [...(terminal.foreground?.members ?? [])] : [];
    const process = readers.find((member) => terminal.queue.sleepers.has(member));
    if (!process) return;
    const trap =
      observer.unfinished === undefined
        ? trapOfProgram(process, process === observer.shell, observer.scriptsRunning, observer.questionOf(process))
        : trapOfLine(observer.unfinished);
    this.show({ ...trap, process });
  }

  private show(trap: Coach['trap']): void {
    const isNews = trap?.text !== this.trap?.text;
    this.trap = trap;
    if (!isNews) return;
    if (trap && trap.kind !== 'waiting') this.game.noteSlip(trap.kind);
    this.tell({ type: 'trap', remark: trap && { kind: trap.kind, parts: partsOf(trap.text) } });
  }
}
