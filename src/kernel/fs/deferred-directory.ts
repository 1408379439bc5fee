import { Directory } from './directory.ts';
import type { Inode } from './inode.ts';
import { ROOT } from './permissions.ts';
import type { Volume } from './volume.ts';

const MODE = 0o755;

/** A directory of the system that is filled when it is first looked at. A game never looks at most of them. */
export class DeferredDirectory extends Directory {
  fill: (() => void) | undefined;

  constructor(volume: Volume) {
    super(volume, MODE, ROOT);
  }

  /** It counts the subdirectories. */
  override get nlink(): number {
    this.complete();
    return super.nlink;
  }

  override set nlink(count: number) {
    super.nlink = count;
  }

  override find(name: string): Inode | undefined {
    this.complete();
    return super.find(name);
  }

  override list(): [name: string, inode: Inode][] {
    this.complete();
    return super.list();
  }

  private complete(): void {
    const { fill, modified } = this;
    if (!fill) return;
    this.fill = undefined;
    fill();
    this.modified = modified;
  }
}
