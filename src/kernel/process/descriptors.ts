import { EBADF, EMFILE } from '../abi/errno.ts';
import { recordLocks } from '../io/locks.ts';
import type { OpenFile } from '../io/open-file.ts';
import { Resource, type Resources } from './resources.ts';

export const [STDIN, STDOUT, STDERR] = [0, 1, 2];

interface Descriptor {
  readonly file: OpenFile;
  readonly closeOnExec: boolean;
}

/** A process's open files, by number. */
export class Descriptors {
  private readonly table: Map<number, Descriptor>;

  constructor(
    private readonly resources: Resources,
    parent?: Descriptors,
  ) {
    this.table = new Map(parent?.table);
    for (const { file } of this.table.values()) file.retain();
  }

  get limit(): number {
    return this.resources.soft(Resource.OPEN_FILES);
  }

  numbers(): number[] {
    return [...this.table.keys()].sort((a, b) => a - b);
  }

  get(fd: number): OpenFile | undefined {
    return this.table.get(fd)?.file;
  }

  closesOnExec(fd: number): boolean {
    return this.table.get(fd)?.closeOnExec ?? false;
  }

  /** Unlike `set`, this closes nothing, so record locks stay. */
  setCloseOnExec(fd: number, closeOnExec: boolean): void {
    const file = this.get(fd);
    if (file) this.table.set(fd, { file, closeOnExec });
  }

  lowestFree(from: number): number {
    let fd = from;
    while (this.table.has(fd)) fd++;
    return fd < this.limit ? fd : -EMFILE;
  }

  add(file: OpenFile, closeOnExec = false, from = 0): number {
    const fd = this.lowestFree(from);
    if (fd >= 0) this.set(fd, file, closeOnExec);
    return fd;
  }

  /** Closes what was there. */
  set(fd: number, file: OpenFile, closeOnExec = false): void {
    const previous = this.get(fd);
    file.retain();
    this.table.set(fd, { file, closeOnExec });
    if (previous) this.drop(previous);
  }

  close(fd: number): number {
    const file = this.get(fd);
    if (!file) return -EBADF;
    this.table.delete(fd);
    this.drop(file);
    return 0;
  }

  closeForExec(): void {
    for (const [fd, { closeOnExec }] of this.table) if (closeOnExec) this.close(fd);
  }

  closeAll(): void {
    for (const fd of this.table.keys()) this.close(fd);
  }

  /** Closing any descriptor of a file ends all the process's record locks on it. */
  private drop(file: OpenFile): void {
    recordLocks.release(file.inode, this);
    file.release();
  }
}
