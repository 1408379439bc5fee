/**
 * A directory, as the coach may look at it. It has the player's permissions, and names only what a plain `ls` would
 * show there, or what the player has seen or made. So it gives away no dot file, and finds nothing further off.
 */
import { decode } from '../../base/text.ts';
import { Access } from '../../kernel/abi/files.ts';
import { Directory } from '../../kernel/fs/directory.ts';
import type { Inode } from '../../kernel/fs/inode.ts';
import { permits } from '../../kernel/fs/permissions.ts';
import { RegularFile } from '../../kernel/fs/regular-file.ts';
import { lookUp } from '../../kernel/fs/resolve.ts';
import { PLAYER } from '../../system/user.ts';
import { isWithin, Place } from '../state/layout.ts';
import type { Discoveries } from '../watch/discoveries.ts';

const READ_BYTES = 256 * 1024;
/** With more, looking through them for a likeness would hold the prompt up. */
const MOST_NAMES = 5000;

/** Whether a name that is there is the one that was meant. */
export type Likeness = (typed: string, name: string) => boolean;

export class Room {
  constructor(
    private readonly root: Directory,
    readonly directory: Directory,
    private readonly discoveries: Discoveries,
  ) {}

  /** A leading `~` is home. */
  find(path: string): Inode | undefined {
    const { root, directory } = this;
    const whole = path.replace(/^~(?=\/|$)/, Place.HOME);
    return lookUp(PLAYER, root, directory, whole, true);
  }

  has(path: string): boolean {
    return this.find(path) !== undefined;
  }

  isDirectory(path: string): boolean {
    return this.find(path) instanceof Directory;
  }

  isFile(path: string): boolean {
    return this.find(path) instanceof RegularFile;
  }

  may(access: keyof typeof Access, path: string): boolean {
    const inode = this.find(path);
    return inode !== undefined && permits(PLAYER, inode, Access[access]);
  }

  /** The start of a file. Empty if the player may not read it. */
  text(path: string): string {
    const file = this.find(path);
    if (!(file instanceof RegularFile) || !this.may('READ', path)) return '';
    const bytes = new Uint8Array(Math.min(file.getSize(), READ_BYTES));
    file.peekAt(bytes, 0);
    return decode(bytes);
  }

  names(path = '.'): string[] {
    const directory = this.find(path);
    if (!(directory instanceof Directory) || !this.may('READ', path)) return [];
    const place = directory.path();
    if (isWithin(Place.ROOT, place) && !isWithin(Place.HOME, place)) return [];
    const entries = directory.list().slice(0, MOST_NAMES);
    return entries.flatMap(([name, inode]) => (!name.startsWith('.') || this.discoveries.hasSeen(inode) ? name : []));
  }

  /**
   * The path with each missing name replaced by the one name there that is like it. Undefined if there is none, or
   * several, or nothing to mend. With `mayBeNew`, the last name stays as it is if nothing is like it.
   */
  mend(path: string, isLike: Likeness, mayBeNew = false): string | undefined {
    const steps = path.split('/');
    for (const [index, step] of steps.entries()) {
      if (!step || this.has(steps.slice(0, index + 1).join('/'))) continue;
      const above = index ? `${steps.slice(0, index).join('/')}/` : '.';
      const [name, other] = this.names(above).filter((candidate) => isLike(step, candidate));
      if (name && !other) steps[index] = name;
      else if (!mayBeNew || index < steps.length - 1) return undefined;
    }
    return steps.join('/') === path ? undefined : steps.join('/');
  }

  /** What the player has seen or made anywhere, under such a name: the ways to it from here, the shortest first. */
  waysTo(matches: (name: string) => boolean): string[] {
    const ways = this.discoveries.pathsOf(matches).map((path) => this.wayTo(path));
    return ways.filter((way) => this.has(way)).sort((a, b) => a.split('/').length - b.split('/').length);
  }

  /** As a beginner would type it: with two steps up at most, and else from home. */
  wayTo(path: string): string {
    const [from = [], to = []] = [this.directory.path(), path].map((whole) => whole.split('/').filter(Boolean));
    let shared = 0;
    while (shared < from.length && from[shared] === to[shared]) shared++;
    if (from.length - shared <= 2) return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/') || '.';
    return isWithin(Place.HOME, path) ? `~${path.slice(Place.HOME.length)}` : path;
  }
}
