/**
 * Follows the player's command line, from one prompt to the next: what it ran, what it complained of, and what it did
 * to the player's files. It only observes. The work of the missions' scripts and of earlier jobs is left out.
 */
import { Emitter } from '../../base/emitter.ts';
import { monotonicTime } from '../../kernel/clock.ts';
import type { Directory } from '../../kernel/fs/directory.ts';
import type { Inode } from '../../kernel/fs/inode.ts';
import { Process } from '../../kernel/process/process.ts';
import type { Tracer } from '../../kernel/syscalls/trace.ts';
import type { Engine } from '../state/engine.ts';
import type { GameEvent } from '../state/events.ts';
import { Place } from '../state/layout.ts';
import { type Change, changesIn } from './changes.ts';
import { type Complaint, Complaints } from './complaints.ts';
import { Journal } from './journal.ts';
import { belongsToMission } from './missions-own.ts';
import { OwnWriting } from './own-writing.ts';
import { PlayersFiles } from './players-files.ts';
import { parseFacts, type ShellFacts } from './shell-facts.ts';
import { type Floor, UNDO_LIMITS, type Undoable, UndoHistory } from './undo-history.ts';

const MOST_RUNS = 64;

/** One program that the line started. */
export interface Run {
  readonly program: string;
  readonly argv: readonly string[];
  readonly cwd: Directory;
  /** Undefined if it has not ended. */
  readonly status: number | undefined;
  readonly isStopped: boolean;
}

export interface Line extends ShellFacts {
  readonly status: number;
  /** Where the shell was before the line, and after it. */
  readonly startCwd: Directory;
  readonly cwd: Directory;
  readonly runs: readonly Run[];
  readonly complaints: readonly Complaint[];
  /** A subcommand that `gsh` was given, and does not have. */
  readonly unknownToGsh: string | undefined;
  readonly journal: Journal;
  readonly changes: readonly Change[];
  /** Of the files that it changed, those that the player had written before. */
  readonly ownBefore: ReadonlySet<Inode>;
}

/** The line that is being typed, or run. */
interface Underway {
  readonly shell: Process;
  readonly startedAt: number;
  readonly startCwd: Directory;
  readonly complaints: Complaints;
  readonly processes: Map<Process, Directory>;
  unknownToGsh?: string;
  hasRun: boolean;
  /** A mission has been passed or laid out in the course of it. */
  hasMovedOn: boolean;
}

export class Observer {
  readonly events = new Emitter<{ line: [line: Line] }>();
  readonly writing: OwnWriting;
  /** The last line, until the next one runs. */
  last: Line | undefined;
  /** What has been typed so far, while bash waits for the rest of a command. */
  unfinished: string | undefined;
  scriptsRunning = false;
  goal = '';
  private readonly history = new UndoHistory();
  private underway: Underway | undefined;
  private journal: Journal;
  private files = new PlayersFiles();
  private mission: string | undefined;

  constructor(private readonly engine: Engine) {
    const { kernel } = engine;
    this.writing = new OwnWriting(engine);
    this.journal = this.newJournal();
    kernel.root.volume.witness = {
      entry: (directory, name) => this.admits(directory) && this.journal.noteEntry(directory, name),
      attributes: (inode) => this.admits(inode) && this.journal.noteAttributes(inode),
      content: (file, start, end) => this.admits(file, true) && this.journal.noteContent(file, start, end),
    };
    kernel.events.on('executed', (process) => {
      const { processes } = (kernel.tracer && this.underway) || {};
      if (processes && processes.size < MOST_RUNS && this.isOfLine(process)) processes.set(process, process.cwd);
    });
  }

  /** Errors and programs are only followed while someone wants them. */
  get tracing(): boolean {
    return this.engine.kernel.tracer !== undefined;
  }

  set tracing(on: boolean) {
    this.engine.kernel.tracer = on ? this.tracer : undefined;
  }

  /** The one that reads the line: the player's own, or one started within it. */
  get shell(): Process | undefined {
    return this.underway?.shell;
  }

  questionOf(process: Process): string {
    return this.underway?.complaints.questionOf(process) ?? '';
  }

  /** The shell is about to read a line. */
  begin(shellPid: number): void {
    const shell = this.engine.kernel.table.get(shellPid);
    const fresh = { complaints: new Complaints(), processes: new Map(), hasRun: false, hasMovedOn: false };
    this.underway = shell && { shell, startedAt: monotonicTime(), startCwd: shell.cwd, ...fresh };
  }

  noteRunning(): void {
    this.last = this.unfinished = undefined;
    this.freshenJournal();
    if (this.underway) this.underway.hasRun = true;
  }

  noteUnfinished(): void {
    this.last = undefined;
    this.unfinished = this.facts().text;
  }

  /** The tracer does not hear the game's own programs. */
  noteUnknownToGsh(name: string): void {
    if (this.underway) this.underway.unknownToGsh ??= name;
  }

  /** The shell is back, with the line's status. */
  end(status: number): void {
    const { underway } = this;
    const facts = this.facts();
    const done = this.settle(facts.text);
    this.underway = this.unfinished = undefined;
    if (!underway || underway.hasMovedOn || !(underway.hasRun || underway.complaints.heard.length)) return;
    // One that was stopped while its program was being fetched has executed nothing yet.
    for (const process of this.engine.kernel.table.all())
      if (process.state === 'stopped' && process.parent === underway.shell && process.startedAt >= underway.startedAt)
        underway.processes.set(process, process.cwd);
    const runs = [...underway.processes].flatMap(([process, cwd]): Run[] => {
      const { command, status, state } = process;
      const run = { program: command.name, argv: command.argv, cwd, status, isStopped: state === 'stopped' };
      return belongsToMission(process) || command.argv[0]?.startsWith(Place.LIB) ? [] : [run];
    });
    const { startCwd, shell, complaints, unknownToGsh } = underway;
    this.last = {
      ...facts,
      ...done,
      status,
      startCwd,
      cwd: shell.cwd,
      runs,
      complaints: complaints.heard,
      unknownToGsh,
    };
    this.events.emit('line', this.last);
  }

  /** Counts what the line has changed so far as a line of its own. */
  settle(text = ''): Pick<Line, 'journal' | 'changes' | 'ownBefore'> {
    const { journal, writing } = this;
    this.journal = this.newJournal();
    this.files = new PlayersFiles();
    if (journal.isEmpty) return { journal, changes: [], ownBefore: new Set() };
    journal.close();
    const changes = changesIn(journal);
    const ownBefore = new Set([...journal.inodes.keys()].filter((inode) => writing.has(inode)));
    if (this.engine.options.undo !== false) this.history.add({ text, journal, changes });
    writing.note(journal);
    return { journal, changes, ownBefore };
  }

  /** Takes back the last line that changed something. `describe` sees it first, while its names still hold. */
  undo<Description>(describe: (line: Undoable) => Description): Description | Floor {
    this.settle();
    const lines = this.history.take();
    if (typeof lines === 'string') return lines;
    const { volume } = this.engine.kernel.root;
    const { witness } = volume;
    volume.witness = undefined;
    const descriptions = lines.map((line) => {
      const description = describe(line);
      line.journal.restore();
      return description;
    });
    volume.witness = witness;
    for (const { journal } of lines) this.writing.note(journal);
    return descriptions.at(-1) ?? 'start';
  }

  hear(event: GameEvent): void {
    if (event.type === 'scripts') this.scriptsRunning = event.running;
    if (event.type === 'scripts') this.freshenJournal();
    if (event.type === 'goal') this.goal = event.text;
    if (event.type === 'shell') this.underway = undefined;
    if (event.type !== 'reset' && (event.type !== 'started' || event.mission === this.mission)) return;
    this.forget();
    if (this.mission === undefined) this.writing.announce();
    else this.writing.clear();
    if (event.type === 'started') this.mission = event.mission;
  }

  private readonly tracer: Tracer = {
    refused: (process, path) => this.complaintsOf(process)?.noteRefusal(process, path),
    complained: (process, bytes) => {
      // readline draws the prompt and the line on the error stream.
      const isEditing = process === this.underway?.shell && !process.session.terminal?.canonical;
      if (!isEditing && !belongsToMission(process)) this.complaintsOf(process)?.hear(process, bytes);
    },
  };

  private complaintsOf(process: Process): Complaints | undefined {
    const { complaints } = this.underway ?? {};
    return complaints && !complaints.isFull && this.isOfLine(process) ? complaints : undefined;
  }

  private isOfLine(process: Process): boolean {
    if (!this.underway || this.scriptsRunning) return false;
    const { shell, startedAt } = this.underway;
    const isInFront = process.group === (shell.session.terminal?.foreground ?? shell.group);
    return isInFront || process === shell || (process.parent === shell && process.startedAt >= startedAt);
  }

  /** Whether a change goes into the journal. A script that changes the player's files has laid the mission out anew. */
  private admits(inode: Inode, isContent = false): boolean {
    const process = this.engine.kernel.scheduler.current;
    if (!(process instanceof Process) || !(this.journal.inodes.has(inode) || this.files.has(inode))) return false;
    if (!this.scriptsRunning) return this.isOfLine(process);
    const isInBackground = process.group !== (process.session.terminal?.foreground ?? process.group);
    if (isInBackground) return false;
    if (isContent) this.writing.disown(inode);
    this.forget();
    return false;
  }

  private forget(): void {
    this.history.clear();
    if (!this.journal.isEmpty) this.journal = this.newJournal();
    if (this.underway) this.underway.hasMovedOn = true;
  }

  /** What others have made since it began must not count as made by the line. */
  private freshenJournal(): void {
    if (this.journal.isEmpty) this.journal = this.newJournal();
  }

  private newJournal(): Journal {
    return new Journal(this.engine.kernel.root.volume.lastIno, UNDO_LIMITS.bytes);
  }

  private facts(): ShellFacts {
    return parseFacts((this.engine.shell.interactive && this.engine.world.read(Place.FACTS)) || '');
  }
}
