import { decode, encode, isAscii } from '../../base/text.ts';

const NOTHING = new ArrayBuffer(0);

/**
 * A process's memory, as system calls see it. The buffer changes when the memory grows or the process is moved, so
 * no view of it may be kept across a wait. An address outside it throws a RangeError, which ends the process.
 */
export class GuestMemory {
  bytes = new Uint8Array(NOTHING);
  view = new DataView(NOTHING);

  attach(buffer: ArrayBuffer): void {
    if (this.bytes.buffer === buffer) return;
    this.bytes = new Uint8Array(buffer);
    this.view = new DataView(buffer);
  }

  range(address: number, size: number): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.bytes.buffer, address, size);
  }

  int(address: number): number {
    return this.view.getInt32(address, true);
  }

  setInt(address: number, value: number): void {
    this.view.setInt32(address, value, true);
  }

  /** A 64-bit integer, exact up to 2^53. */
  long(address: number): number {
    return joinHalves(this.int(address), this.int(address + 4));
  }

  setLong(address: number, value: number): void {
    this.setInt(address, value);
    this.setInt(address + 4, Math.floor(value / 2 ** 32));
  }

  string(address: number): string {
    return decode(this.range(address, this.bytes.indexOf(0, address) - address));
  }

  /** Writes the text and a NUL, and returns the address after them. */
  setString(address: number, text: string): number {
    let end = address;
    if (isAscii(text)) {
      for (let i = 0; i < text.length; i++) this.bytes[end++] = text.charCodeAt(i);
    } else {
      const encoded = encode(text);
      this.bytes.set(encoded, address);
      end += encoded.length;
    }
    this.bytes[end] = 0;
    return end + 1;
  }

  /** A null-terminated array of pointers to strings. */
  strings(address: number): string[] {
    const strings = [];
    for (let at = address; at && this.int(at); at += 4) strings.push(this.string(this.int(at)));
    return strings;
  }
}

export function joinHalves(low: number, high: number): number {
  return high * 2 ** 32 + (low >>> 0);
}
