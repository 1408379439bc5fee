/**
 * What the player has found of the world: the directories entered, listed or made, and the links to directories.
 * They are known by inode, so they follow `mv` and vanish with `rm`, and a new one under an old name is unknown.
 */
import { Access } from '../../kernel/abi/files.ts';
import { Directory } from '../../kernel/fs/directory.ts';
import type { Inode } from '../../kernel/fs/inode.ts';
import { permits, ROOT } from '../../kernel/fs/permissions.ts';
import { resolve } from '../../kernel/fs/resolve.ts';
import type { Kernel } from '../../kernel/kernel.ts';
import { PLAYER } from '../../system/user.ts';
import { isIncidental, pathOf } from '../line/changes.ts';
import { belongsToMission } from '../line/missions-own.ts';
import { sightingBy } from './sightings.ts';

/** Beyond this, only the way to the player is charted. The largest mazes have about a thousand rooms. */
const MOST_ROOMS = 5000;
const MOST_MADE = 200;

export interface Room {
  readonly id: string;
  /** The topmost room has none. */
  readonly parent: string | undefined;
  readonly name: string;
  readonly visited: boolean;
  /** The player may not enter it. */
  readonly locked: boolean;
  readonly link: boolean;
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
}

const idOf = (inode: Inode): string => `${inode.volume.device}:${inode.ino}`;

function lineage(directory: Directory): Directory[] {
  const found = [directory];
  for (let above = directory.parent; above !== found.at(-1); above = above.parent) found.push(above);
  return found;
}

export class Discoveries {
  private readonly known = new WeakSet<Inode>();
  private readonly visited = new WeakSet<Inode>();
  /** Whatever else has been listed or made. It is not on the map, and lasts for one visit. */
  private readonly things = new WeakSet<Inode>();
  /** The latest of them to be made, perhaps in a directory that is not known. */
  private made: WeakRef<Inode>[] = [];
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
      if (!process || !inode || belongsToMission(process) || isIncidental({ directory, name })) return;
      if (inode.isDirectory() || inode.isSymlink()) this.reveal(directory, [inode]);
      else this.noteMade(inode);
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

  noteMade(inode: Inode): void {
    if (this.made.push(new WeakRef(inode)) > 2 * MOST_MADE) this.made = this.made.slice(-MOST_MADE);
    this.things.add(inode);
  }

  hasSeen(inode: Inode): boolean {
    return this.known.has(inode) || this.things.has(inode);
  }

  /** The paths of what the player has seen or made, under a name that `matches`. */
  pathsOf(matches: (name: string) => boolean): string[] {
    const links = this.made.flatMap((inode) => inode.deref()?.links ?? []);
    const paths = links.filter(({ name }) => matches(name)).map(pathOf);
    let rooms = 0;
    this.walk((room) => {
      if (!(room instanceof Directory)) return false;
      for (const [name, inode] of room.list())
        if (matches(name) && this.hasSeen(inode)) paths.push(pathOf({ directory: room, name }));
      return ++rooms < MOST_ROOMS;
    });
    return [...new Set(paths)];
  }

  chart(): Chart {
    const { home } = this;
    const way = new Set<Inode>([...lineage(this.here), ...lineage(home)]);
    const rooms: Room[] = [];
    this.walk((inode, name, parent) => {
      if (rooms.length >= MOST_ROOMS && !way.has(inode)) return false;
      const link = inode.isSymlink();
      const locked = !link && !permits(PLAYER, inode, Access.EXECUTE);
      rooms.push({
        id: idOf(inode),
        parent: parent && idOf(parent),
        name,
        visited: this.visited.has(inode),
        locked,
        link,
      });
      return true;
    });
    // The player may stand in a directory that has been removed.
    const charted = new Set(rooms.map(({ id }) => id));
    const here = lineage(this.here).find((directory) => charted.has(idOf(directory))) ?? home;
    const path = this.here.path();
    const fromHome = lineage(this.here).includes(home) ? `~${path.slice(home.path().length)}` : path;
    return { rooms, home: idOf(home), here: idOf(here), path: fromHome };
  }

  memories(): Memories {
    const memories: Memories = { seen: [], visited: [] };
    this.walk((inode, name, parent) => {
      const path = inode instanceof Directory ? inode.path() : `${parent?.path()}/${name}`;
      return memories[this.visited.has(inode) ? 'visited' : 'seen'].push(path) < MOST_ROOMS;
    });
    return memories;
  }

  recall({ seen, visited }: Memories): void {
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
    const { root } = this.kernel;
    const inode = resolve({ pid: 0, user: ROOT, umask: 0, root, cwd: root }, from, path, follow);
    return typeof inode === 'number' ? undefined : inode;
  }

  private noteListing(pid: number, path: string): void {
    const process = this.kernel.table.get(pid);
    const sighting = process ? sightingBy(process) : 'nothing';
    if (!process || sighting === 'nothing' || belongsToMission(process)) return;
    const directory = this.find(path, true);
    if (!(directory instanceof Directory)) return;
    const shown = directory.list().filter(([name]) => sighting === 'all names' || !name.startsWith('.'));
    this.reveal(
      directory,
      shown.map(([, inode]) => inode),
    );
  }

  /** Some entries of a directory, the directory itself, and the way to it from home. */
  private reveal(directory: Directory, entries: readonly Inode[]): void {
    for (const inode of entries) (inode.isDirectory() || inode.isSymlink() ? this.known : this.things).add(inode);
    const [fromThere, fromHome] = [lineage(directory), lineage(this.home)];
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
