const INITIAL_CAPACITY = 64;

/** Bytes, first in, first out. */
export class ByteQueue {
  private bytes = new Uint8Array(INITIAL_CAPACITY);
  private start = 0;
  private end = 0;

  get length(): number {
    return this.end - this.start;
  }

  push(bytes: ArrayLike<number>): void {
    if (this.end + bytes.length > this.bytes.length) {
      const kept = this.bytes.subarray(this.start, this.end);
      const needed = kept.length + bytes.length;
      if (needed > this.bytes.length) this.bytes = new Uint8Array(Math.max(needed, 2 * this.bytes.length));
      this.bytes.set(kept);
      this.start = 0;
      this.end = kept.length;
    }
    this.bytes.set(bytes, this.end);
    this.end += bytes.length;
  }

  /** Moves as much as fits into `target`, and returns how much that was. */
  shift(target: Uint8Array): number {
    const count = Math.min(target.length, this.length);
    target.set(this.bytes.subarray(this.start, this.start + count));
    this.start += count;
    if (this.start === this.end) this.clear();
    return count;
  }

  clear(): void {
    this.start = this.end = 0;
  }
}
