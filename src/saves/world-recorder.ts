/** Takes the player's files out of a machine, and says what has changed since the last time. */
import { DeferredDirectory } from '../kernel/fs/deferred-directory.ts';
import { Directory } from '../kernel/fs/directory.ts';
import type { Inode } from '../kernel/fs/inode.ts';
import { ROOT } from '../kernel/fs/permissions.ts';
import { RegularFile } from '../kernel/fs/regular-file.ts';
import { Symlink } from '../kernel/fs/symlink.ts';
import { type Entry, ROOT_ID, type SavedNode, type World, type WorldChanges } from './world.ts';

/** No revision is negative, so a record with this one is written again. */
const STALE = -1;

const belongsToSystem = ({ uid }: Inode): boolean => uid === ROOT.uid;

function describe(inode: Inode, entries: () => Entry[]): SavedNode {
  if (belongsToSystem(inode)) return { type: 'passage', entries: entries() };
  const attributes = { mode: inode.perm, gid: inode.gid, atime: inode.atime.getTime(), mtime: inode.modified };
  if (inode instanceof Directory) return { type: 'directory', ...attributes, entries: entries() };
  if (inode instanceof RegularFile) return { type: 'file', ...attributes, content: inode.copy() };
  if (inode instanceof Symlink) return { type: 'symlink', ...attributes, target: inode.symlink };
  return { type: 'fifo', ...attributes };
}

export class WorldRecorder {
  private readonly ids = new WeakMap<Inode, number>();
  /** The revision of each record that the store holds. */
  private stored = new Map<number, number>();
  private lastId = ROOT_ID;

  constructor(private readonly root: Directory) {
    this.ids.set(root, ROOT_ID);
  }

  /** Says that the store holds `world`, from which these inodes have just been restored. */
  adopt(world: World, inodes: ReadonlyMap<number, Inode>): void {
    for (const id of world.keys()) {
      const inode = inodes.get(id);
      if (inode) this.ids.set(inode, id);
      this.stored.set(id, inode?.revision ?? STALE);
      this.lastId = Math.max(this.lastId, id);
    }
  }

  /** Call `stored` once the changes are safe. Until then, the next changes include them. */
  changes(): WorldChanges & { stored(): void } {
    const kept = this.reachable();
    const revisions = new Map<number, number>();
    const changed = new Map<number, SavedNode>();
    for (const inode of kept) {
      const id = this.idOf(inode);
      revisions.set(id, inode.revision);
      // What a directory lists of the system's depends on more than its own revision.
      const leadsThroughSystem =
        inode instanceof Directory &&
        (belongsToSystem(inode) || inode.list().some(([, child]) => belongsToSystem(child)));
      if (leadsThroughSystem || this.stored.get(id) !== inode.revision) changed.set(id, this.record(inode, kept));
    }
    const removed = [...this.stored.keys()].filter((id) => !revisions.has(id));
    return { changed, removed, stored: () => void (this.stored = revisions) };
  }

  whole(): World {
    const kept = this.reachable();
    return new Map([...kept].map((inode) => [this.idOf(inode), this.record(inode, kept)]));
  }

  private record(inode: Inode, kept: ReadonlySet<Inode>): SavedNode {
    const children = (): [string, Inode][] => (inode instanceof Directory ? inode.list() : []);
    return describe(inode, () =>
      children().flatMap(([name, child]): Entry[] => (kept.has(child) ? [[name, this.idOf(child)]] : [])),
    );
  }

  /** The player's files on the root's volume, and the directories above them. */
  private reachable(): Set<Inode> {
    const kept = new Set<Inode>([this.root]);
    const directories = [this.root];
    for (const directory of directories) {
      for (const [, inode] of directory.list()) {
        if (inode.volume !== this.root.volume || inode instanceof DeferredDirectory) continue;
        if (inode instanceof Directory) directories.push(inode);
        if (belongsToSystem(inode)) continue;
        kept.add(inode);
        for (let above = directory; !kept.has(above); above = above.parent) kept.add(above);
      }
    }
    return kept;
  }

  private idOf(inode: Inode): number {
    const id = this.ids.get(inode) ?? ++this.lastId;
    this.ids.set(inode, id);
    return id;
  }
}
