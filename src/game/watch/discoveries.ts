/**
 * What the player has found of the world: the directories entered, listed or made, and the files listed or made.
 * They are known by inode, so they follow `mv` and vanish with `rm`, and a new one under an old name is unknown.
 */
import { Access } from '../../kernel/abi/files.ts';
import { Directory } from '../../kernel/fs/directory.ts';
import type { Inode, Link } from '../../kernel/fs/inode.ts';
import { permits, ROOT } from '../../kernel/fs/permissions.ts';
import { lookUp, pathOf } from '../../kernel/fs/resolve.ts';
import type { Kernel } from '../../kernel/kernel.ts';
import { PLAYER } from '../../system/user.ts';
import { belongsToMission } from '../line/missions-own.ts';
import type { Line } from '../line/observer.ts';
import { showsFiles, sightingBy } from './sightings.ts';
import { idOf, type Thing, Things } from './things.ts';

/** Beyond this, only the way to the player is charted. The largest mazes have about a thousand rooms. */
const MOST_ROOMS = 5000;
/** Of the files that a chart or the memories hold. */
const MOST_FILES = 2000;

export interface Room {
  readonly id: string;
  /** The topmost room has none. */
  readonly parent: string | undefined;
  readonly name: string;
  readonly visited: boolean;
  /** The player may not enter it. */
  readonly locked: boolean;
  readonly link: boolean;
  /** Some of its known files, and how many those are in all. */
  readonly things: readonly Thing[];
  readonly files: number;
}

export interface Chart {
  /** Parents come before their children. */
  readonly rooms: readonly Room[];
  readonly home: string;
  readonly here: string;
  /** Of the player's directory, with `~` for home. */
  readonly path: string;
}

/** The discoveries by path, to outlast the inodes. */
export interface Memories {
  readonly seen: string[];
  readonly visited: string[];
  readonly files?: string[];
}

export class Discoveries {
  private readonly known = new WeakSet<Inode>();
  private readonly visited = new WeakSet<Inode>();
  private readonly things = new Things();
  private standing: Directory | undefined;

  /** `onChange` may be called in the middle of a system call. */
  constructor(
    private readonly kernel: Kernel,
    private readonly homePath: string,
    private readonly onChange: () => void,
  ) {
    kernel.events.on('listed', (pid, path) => this.noteListing(pid, path));
    kernel.events.on('named', (pid, directory, name) => {
      const process = kernel.table.get(pid);
      const inode = directory.find(name);
      if (!process || !inode || belongsToMission(process)) return;
      const isAsked = this.isAsked({ directory, name }, process.command.argv.join(' '));
      if (isAsked && (inode.isDirectory() || inode.isSymlink())) this.reveal(directory, [inode]);
    });
    kernel.events.on('file', (inode) => this.known.has(inode) && onChange());
  }

  /** The player's shell waits for a command in this directory. */
  standIn(directory: Directory): void {
    if (directory === this.here && this.visited.has(directory)) return;
    this.standing = directory;
    this.visited.add(directory);
    this.reveal(directory, []);
  }

  noteLine(line: Line): void {
    for (const [directory, names] of line.journal.entries) {
      for (const [name, before] of names) {
        const inode = directory.find(name);
        if (!inode || inode === before || inode.isDirectory() || inode.isSymlink()) continue;
        if (!this.isAsked({ directory, name }, line.text)) continue;
        this.things.add(inode);
        // A mission's program may have put it there, to be searched for.
        if (!this.known.has(directory) && line.text.includes(`${directory.name}/`)) this.reveal(directory, []);
      }
    }
    this.things.hear(line, (copy, name) => this.originalOf(copy, name, line));
    this.onChange();
  }

  forgetNews(): void {
    this.things.forgetNews();
    this.onChange();
  }

  hasSeen(inode: Inode): boolean {
    return this.known.has(inode) || this.things.has(inode);
  }

  /** The paths of what the player has seen or made, under a name that `matches`. */
  pathsOf(matches: (name: string) => boolean): string[] {
    const paths: string[] = [];
    let rooms = 0;
    this.walk((room) => {
      if (!(room instanceof Directory)) return false;
      for (const [name, inode] of room.list())
        if (matches(name) && this.hasSeen(inode)) paths.push(pathOf({ directory: room, name }));
      return ++rooms < MOST_ROOMS;
    });
    return paths;
  }

  chart(): Chart {
    const { home } = this;
    const upwards = this.here.lineage();
    const way = new Set<Inode>([...upwards, ...home.lineage()]);
    const rooms: Room[] = [];
    let charted = 0;
    this.walk((inode, name, parent) => {
      if (rooms.length >= MOST_ROOMS && !way.has(inode)) return false;
      const link = inode.isSymlink();
      const files = this.filesIn(inode);
      const locked = !link && !permits(PLAYER, inode, Access.EXECUTE);
      const hasSpace = charted < MOST_FILES || way.has(inode);
      const things = hasSpace && inode instanceof Directory ? this.things.of(inode, files) : [];
      charted += things.length;
      rooms.push({
        id: idOf(inode),
        parent: parent && idOf(parent),
        name,
        visited: this.visited.has(inode),
        locked,
        link,
        things,
        files: files.length,
      });
      return true;
    });
    // The player may stand in a directory that has been removed.
    const ids = new Set(rooms.map(({ id }) => id));
    const here = upwards.find((directory) => ids.has(idOf(directory))) ?? home;
    const path = this.here.path();
    const fromHome = upwards.includes(home) ? `~${path.slice(home.path().length)}` : path;
    return { rooms, home: idOf(home), here: idOf(here), path: fromHome };
  }

  memories(): Memories {
    const memories: Required<Memories> = { seen: [], visited: [], files: [] };
    this.walk((inode, name, parent) => {
      const path = inode instanceof Directory ? inode.path() : `${parent?.path()}/${name}`;
      for (const [file] of this.filesIn(inode).slice(0, MOST_FILES - memories.files.length))
        memories.files.push(`${path}/${file}`);
      return memories[this.visited.has(inode) ? 'visited' : 'seen'].push(path) < MOST_ROOMS;
    });
    return memories;
  }

  recall({ seen, visited, files = [] }: Memories): void {
    for (const inode of files.map((path) => this.find(path, false))) if (inode) this.things.add(inode);
    for (const paths of [seen, visited]) {
      for (const inode of paths.map((path) => this.find(path, false))) {
        if (!inode) continue;
        this.known.add(inode);
        if (paths === visited) this.visited.add(inode);
      }
    }
    this.onChange();
  }

  private get here(): Directory {
    return this.standing ?? this.home;
  }

  private get home(): Directory {
    const home = this.find(this.homePath, true);
    return home instanceof Directory ? home : this.kernel.root;
  }

  private find(path: string, follow: boolean, from = this.kernel.root): Inode | undefined {
    return lookUp(ROOT, this.kernel.root, from, path, follow);
  }

  /** Those that are known. A link to a directory is a room. */
  private filesIn(room: Inode): [string, Inode][] {
    if (!(room instanceof Directory) || !permits(PLAYER, room, Access.EXECUTE)) return [];
    const isFileLink = (name: string, inode: Inode): boolean =>
      inode.isSymlink() && this.known.has(inode) && !this.find(name, true, room)?.isDirectory();
    return room.list().filter(([name, inode]) => this.things.has(inode) || isFileLink(name, inode));
  }

  /** Programs make hidden files of their own, such as `.git`. Those show once the player has named or seen them. */
  private isAsked({ directory, name }: Link, words: string): boolean {
    const unknown = directory.lineage().filter((above) => !this.known.has(above));
    return [name, ...unknown.map((above) => above.name)].every((one) => !one.startsWith('.') || words.includes(one));
  }

  private originalOf(copy: Inode, name: string, { text }: Line): Inode | undefined {
    if (!/\bcp\b/.test(text)) return undefined;
    let original: Inode | undefined;
    const isLike = ([other, inode]: [string, Inode]): boolean =>
      inode.ino < copy.ino &&
      inode.getSize() === copy.getSize() &&
      (other === name || text.split(/[\s/'"]/).includes(other));
    this.walk((room) => !(original ??= this.filesIn(room).find(isLike)?.[1]));
    return original;
  }

  private noteListing(pid: number, path: string): void {
    const process = this.kernel.table.get(pid);
    const sighting = process ? sightingBy(process) : 'nothing';
    if (!process || sighting === 'nothing' || belongsToMission(process)) return;
    const directory = this.find(path, true);
    if (!(directory instanceof Directory)) return;
    const hasFiles = showsFiles(process);
    const shown = directory
      .list()
      .filter(
        ([name, inode]) => (sighting === 'all names' || !name.startsWith('.')) && (hasFiles || inode.isDirectory()),
      );
    this.reveal(
      directory,
      shown.map(([, inode]) => inode),
    );
  }

  /** Some entries of a directory, the directory itself, and the way to it from home. */
  private reveal(directory: Directory, entries: readonly Inode[]): void {
    for (const inode of entries) (inode.isDirectory() || inode.isSymlink() ? this.known : this.things).add(inode);
    const [fromThere, fromHome] = [directory.lineage(), this.home.lineage()];
    const fork = fromThere.find((above) => fromHome.includes(above));
    for (const line of [fromThere, fromHome]) {
      for (const above of line) {
        this.known.add(above);
        if (above === fork) break;
      }
    }
    this.onChange();
  }

  /** Visits what is known, level by level. `visit` says whether to look inside. */
  private walk(visit: (inode: Inode, name: string, parent: Directory | undefined) => boolean): void {
    let top = this.home;
    while (top.parent !== top && this.known.has(top.parent)) top = top.parent;
    visit(top, top.name || '/', undefined);
    const queue = [top];
    for (const directory of queue) {
      for (const [name, inode] of directory.list()) {
        if (!this.known.has(inode) || (inode.isSymlink() && !this.find(name, true, directory)?.isDirectory())) continue;
        if (visit(inode, name, directory) && inode instanceof Directory) queue.push(inode);
      }
    }
  }
}
