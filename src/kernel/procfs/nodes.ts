/** The kinds of file in /proc. Their content is worked out when it is read. */
import { EINVAL } from '../abi/errno.ts';
import { Mode } from '../abi/files.ts';
import { Directory } from '../fs/directory.ts';
import type { Inode, Owner } from '../fs/inode.ts';
import type { Caller } from '../fs/resolve.ts';
import { SpecialFile } from '../fs/special-file.ts';
import { Symlink } from '../fs/symlink.ts';
import type { Volume } from '../fs/volume.ts';
import { SeekableFile } from '../io/file-stream.ts';
import { encode } from '../../base/text.ts';

class Report extends SeekableFile {
  private text: Uint8Array | undefined;

  constructor(
    inode: Inode,
    flags: number,
    private readonly generate: () => string,
  ) {
    super(inode, flags);
  }

  override read(target: Uint8Array): number {
    if (!this.text || this.position === 0) this.text = encode(this.generate());
    const piece = this.text.subarray(this.position, this.position + target.length);
    target.set(piece);
    this.position += piece.length;
    return piece.length;
  }

  override write(): number {
    return -EINVAL;
  }
}

export function reportFile(volume: Volume, owner: Owner, generate: () => string): Inode {
  return new SpecialFile(volume, Mode.FILE | 0o444, owner, (inode, flags) => new Report(inode, flags, generate));
}

export class LiveLink extends Symlink {
  constructor(
    volume: Volume,
    owner: Owner,
    override readonly target: (caller: Caller) => string,
    override readonly shortcut: () => Inode | undefined = () => undefined,
  ) {
    super(volume, '', owner);
  }
}

export interface LiveEntries {
  names(): string[];
  find(name: string): Inode | undefined;
}

export class LiveDirectory extends Directory {
  constructor(
    volume: Volume,
    owner: Owner,
    private readonly live: LiveEntries,
  ) {
    super(volume, 0o555, owner);
  }

  override getSize(): number {
    return 0;
  }

  override find(name: string): Inode | undefined {
    const inode = this.live.find(name);
    if (inode instanceof Directory) Object.assign(inode, { parent: this, name });
    if (inode && !inode.nlink) inode.addLinks(1);
    return inode;
  }

  override list(): [string, Inode][] {
    return this.live.names().flatMap((name): [string, Inode][] => {
      const inode = this.find(name);
      return inode ? [[name, inode]] : [];
    });
  }
}

/** Entries with fixed names, each made at its first use. */
export function lazyEntries(makers: Record<string, () => Inode>): LiveEntries {
  const made = new Map<string, Inode | undefined>();
  return {
    names: () => Object.keys(makers),
    find(name) {
      if (Object.hasOwn(makers, name) && !made.has(name)) made.set(name, makers[name]?.());
      return made.get(name);
    },
  };
}
