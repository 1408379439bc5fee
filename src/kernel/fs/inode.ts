/** Every file is a memfs node, which holds its content, mode, owner, times and count of links. */
import { Node } from '@jsonjoy.com/fs-core/lib/Node.js';
import { BLOCK_SIZE, Mode } from '../abi/files.ts';
import { realTime } from '../clock.ts';
import type { OpenFile } from '../io/open-file.ts';
import type { Process } from '../process/process.ts';
import type { Directory } from './directory.ts';
import type { Credentials } from './permissions.ts';
import type { Volume } from './volume.ts';

export type Owner = Pick<Credentials, 'uid' | 'gid'>;

/** One name of an inode. */
export interface Link {
  readonly directory: Directory;
  readonly name: string;
}

export abstract class Inode extends Node {
  /** Only directories change this. */
  links: readonly Link[] = [];
  /** The volume's revision when this last changed, its access time aside. */
  revision = 0;
  /** The part of the modification time that a `Date` cannot hold. */
  private modifiedFraction = 0;
  private openCount = 0;
  private freed = false;

  constructor(
    readonly volume: Volume,
    mode: number,
    owner: Owner,
  ) {
    super(volume.nextIno(), mode, owner.uid, owner.gid);
    this.nlink = 0;
    this.modified = realTime();
    volume.usedInodes++;
  }

  /** Permissions have been checked. Returns a negated error number on failure. */
  abstract open(flags: number, process: Process): OpenFile | number;

  get type(): number {
    return this.mode & Mode.TYPE;
  }

  get modified(): number {
    return this.mtime.getTime() + this.modifiedFraction;
  }

  set modified(time: number) {
    this.mtime = new Date(Math.floor(time));
    this.modifiedFraction = time - Math.floor(time);
  }

  /** The room that it takes, as `du` shows it. */
  get allocatedBytes(): number {
    return this.isSymlink() ? 0 : Math.ceil(this.getSize() / BLOCK_SIZE) * BLOCK_SIZE;
  }

  /** memfs calls this whenever the content changes. */
  override touch(): void {
    this.modified = realTime();
    this.announceChange();
  }

  announceChange(): void {
    this.revision = ++this.volume.revision;
    this.volume.onChange(this);
  }

  addLinks(count: number): void {
    this.nlink += count;
    if (this.freed && this.nlink > 0) this.revive();
    this.freeIfUnused();
  }

  addOpenings(count: number): void {
    this.openCount += count;
    this.freeIfUnused();
  }

  protected free(): void {
    this.volume.usedInodes--;
  }

  /** Undo gives a removed inode a name again. */
  protected revive(): void {
    this.freed = false;
    this.volume.usedInodes++;
  }

  private freeIfUnused(): void {
    if (this.nlink || this.openCount || this.freed) return;
    this.freed = true;
    this.free();
  }
}
