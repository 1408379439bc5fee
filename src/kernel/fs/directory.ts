import { BLOCK_SIZE, Mode } from '../abi/files.ts';
import { DirectoryStream } from '../io/directory-stream.ts';
import type { OpenFile } from '../io/open-file.ts';
import { Inode, type Owner } from './inode.ts';
import type { Volume } from './volume.ts';

/** Names and the inodes they stand for. A directory has one name only, so it knows its own path. */
export class Directory extends Inode {
  /** The root is its own parent. A removed directory keeps its last one. */
  parent: Directory = this;
  name = '';
  removed = false;
  private readonly entries = new Map<string, Inode>();

  constructor(volume: Volume, permissions: number, owner: Owner) {
    super(volume, Mode.DIRECTORY | permissions, owner);
    this.nlink = 1;
  }

  get isEmpty(): boolean {
    return this.entries.size === 0;
  }

  override getSize(): number {
    return this.removed ? 0 : BLOCK_SIZE;
  }

  open(flags: number): OpenFile {
    return new DirectoryStream(this, flags);
  }

  find(name: string): Inode | undefined {
    return this.entries.get(name);
  }

  list(): [name: string, inode: Inode][] {
    return [...this.entries];
  }

  add(name: string, inode: Inode): void {
    this.volume.witness?.entry(this, name);
    this.entries.set(name, inode);
    inode.links = [...inode.links, { directory: this, name }];
    inode.addLinks(1);
    if (inode instanceof Directory) {
      // Its link to itself comes back with it.
      if (inode.removed) inode.addLinks(1);
      inode.removed = false;
      inode.parent = this;
      inode.name = name;
      this.addLinks(1);
    }
    this.touch();
  }

  /** To move a directory, add it to its new parent first. */
  delete(name: string): void {
    const inode = this.entries.get(name);
    if (!inode) return;
    this.volume.witness?.entry(this, name);
    this.entries.delete(name);
    inode.links = inode.links.filter((link) => link.directory !== this || link.name !== name);
    if (inode instanceof Directory) {
      this.addLinks(-1);
      inode.removed = inode.parent === this && inode.name === name;
      if (inode.removed) inode.addLinks(-1);
    }
    inode.addLinks(-1);
    this.touch();
  }

  path(): string {
    const names = this.lineage().map((directory) => directory.name);
    return names.reverse().join('/') || '/';
  }

  contains(other: Directory): boolean {
    return other.lineage().includes(this);
  }

  /** From this directory up to the root. */
  lineage(): Directory[] {
    const lineage: Directory[] = [this];
    for (let above = this.parent; above !== lineage.at(-1); above = above.parent) lineage.push(above);
    return lineage;
  }
}
