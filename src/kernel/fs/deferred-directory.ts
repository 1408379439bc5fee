import { Directory } from './directory.ts';
import type { Inode } from './inode.ts';
import { ROOT } from './permissions.ts';
import type { Volume } from './volume.ts';

const MODE = 0o755;

/** A directory of the system that is filled when it is first looked at. A game never looks at most of them. */
export class DeferredDirectory extends Directory {
  fill: (() => void) | undefined;
  /** May add an entry that is asked for by name, where the names cannot all be known beforehand. */
  supply: ((name: string) => void) | undefined;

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
    const { supply } = this;
    if (supply && !super.find(name)) this.unnoticed(() => supply(name));
    return super.find(name);
  }

  override list(): [name: string, inode: Inode][] {
    this.complete();
    return super.list();
  }

  private complete(): void {
    const { fill } = this;
    this.fill = undefined;
    if (fill) this.unnoticed(fill);
  }

  /** Adding an entry first looks for it, which must not supply it. */
  private unnoticed(work: () => void): void {
    const { supply, modified } = this;
    this.supply = undefined;
    work();
    this.supply = supply;
    this.modified = modified;
  }
}
