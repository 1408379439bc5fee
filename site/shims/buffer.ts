/** As much of Node's `Buffer` as memfs's inodes use: they allocate, wrap, fill and copy bytes. */
class Bytes extends Uint8Array {
  copy(target: Uint8Array, targetStart = 0, start = 0, end = this.length): number {
    const length = Math.max(0, Math.min(Math.min(end, this.length) - start, target.length - targetStart));
    if (length) target.set(new Uint8Array(this.buffer, this.byteOffset + start, length), targetStart);
    return length;
  }
}

export const Buffer = Object.defineProperties(Bytes, {
  allocUnsafe: { value: (size: number) => new Bytes(size) },
  from: { value: (memory: ArrayBuffer, offset: number, length: number) => new Bytes(memory, offset, length) },
});
