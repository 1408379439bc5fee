import type { OpenFile } from '../io/open-file.ts';
import type { Process } from '../process/process.ts';
import { Inode, type Owner } from './inode.ts';
import type { Volume } from './volume.ts';

export type Driver = (inode: Inode, flags: number, process: Process) => OpenFile | number;

/** A file with no content of its own: opening it calls a driver. */
export class SpecialFile extends Inode {
  constructor(
    volume: Volume,
    mode: number,
    owner: Owner,
    private readonly driver: Driver,
  ) {
    super(volume, mode, owner);
  }

  open(flags: number, process: Process): OpenFile | number {
    return this.driver(this, flags, process);
  }
}
