/** The files that the player has written during this mission. Their paths are in the progress, to outlast a visit. */
import type { Inode } from '../../kernel/fs/inode.ts';
import { ROOT } from '../../kernel/fs/permissions.ts';
import { RegularFile } from '../../kernel/fs/regular-file.ts';
import { lookUp, pathOf } from '../../kernel/fs/resolve.ts';
import type { Engine } from '../state/engine.ts';
import { isIncidental } from './changes.ts';
import type { Journal } from './journal.ts';

/** Beyond these, they were made by a program and not by hand. */
const MOST = { files: 100, bytes: 1024 * 1024 };

/** What git and vi keep for themselves. */
const TOOLS_OWN = /\.git\/|\/\.[^/]+\.sw.$/;

export class OwnWriting {
  private files: Set<RegularFile> | undefined;

  constructor(private readonly engine: Engine) {}

  has(inode: Inode): boolean {
    return inode instanceof RegularFile && this.all.has(inode);
  }

  /** Those that still exist and hold something, by path. */
  list(): Map<string, RegularFile> {
    const kept = [...this.all].filter((file) => file.getSize() > 0 && file.getSize() <= MOST.bytes);
    return new Map(kept.flatMap((file) => file.links.slice(0, 1).map((link) => [pathOf(link), file] as const)));
  }

  note(journal: Journal): void {
    const { all } = this;
    for (const file of all) if (!file.nlink) all.delete(file);
    for (const [inode, { isRewritten }] of journal.inodes) {
      const [link] = inode.links;
      const isWritten = isRewritten && inode instanceof RegularFile && inode.getSize() > 0;
      if (isWritten && link && all.size < MOST.files && !isIncidental(link) && !TOOLS_OWN.test(pathOf(link)))
        all.add(inode);
    }
    this.announce();
  }

  /** What a script has written over is no longer the player's. */
  disown(inode: Inode): void {
    if (inode instanceof RegularFile) this.all.delete(inode);
  }

  clear(): void {
    this.all.clear();
    this.announce();
  }

  announce(): void {
    const paths = [...this.list().keys()];
    this.engine.progress.written = paths.length ? paths : undefined;
    this.engine.emit({ type: 'written', paths });
  }

  private get all(): Set<RegularFile> {
    const { kernel, progress } = this.engine;
    return (this.files ??= new Set(
      progress.written
        ?.map((path) => lookUp(ROOT, kernel.root, kernel.root, path, false))
        .filter((inode) => inode instanceof RegularFile),
    ));
  }
}
