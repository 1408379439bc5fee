/**
 * The SDK lists a directory afresh for each call, and counts its way to where the program stopped. So a program that
 * removes what it reads would skip as many entries as it has removed. Here the list is taken once, at the first call.
 */
import { concatenate } from '../../../base/text.ts';
import type { Guest, Hooks } from './guest.ts';
import { SUCCESS } from './wasi.ts';

/** An entry begins with the place of the next, and is followed by its name. */
const ENTRY = { bytes: 24, nameLength: 16 };
/** The SDK answers in the program's memory. Its first bytes are borrowed: for the size, then for many entries. */
const SIZE_BYTES = 8;
const BATCH_BYTES = 32 * 1024;

type ReadDirectory = (fd: number, buffer: number, size: number, place: bigint, used: number) => number;

function readAll(guest: Guest, read: ReadDirectory, fd: number): Uint8Array[] | number {
  const borrowed = guest.bytes(0, SIZE_BYTES + BATCH_BYTES).slice();
  const entries: Uint8Array[] = [];
  try {
    for (let used = BATCH_BYTES; used === BATCH_BYTES;) {
      const result = read(fd, SIZE_BYTES, BATCH_BYTES, BigInt(entries.length), 0);
      if (result !== SUCCESS) return result;
      const memory = guest.memory();
      used = memory.getUint32(0, true);
      for (let at = SIZE_BYTES, size; at + ENTRY.bytes <= SIZE_BYTES + used; at += size) {
        size = ENTRY.bytes + memory.getUint32(at + ENTRY.nameLength, true);
        if (at + size <= SIZE_BYTES + used) entries.push(guest.bytes(at, size).slice());
      }
    }
    return entries;
  } finally {
    guest.bytes(0, borrowed.length).set(borrowed);
  }
}

export function listingHooks(guest: Guest): Hooks {
  const listings = new Map<number, Uint8Array[]>();
  return {
    fd_readdir(original, fd, buffer, size, place, used) {
      const first = Number(place);
      const entries = (first && listings.get(fd)) || readAll(guest, original as unknown as ReadDirectory, fd);
      if (typeof entries === 'number') return entries;
      listings.set(fd, entries);
      const bytes = concatenate(entries.slice(first, first + Math.ceil(size / ENTRY.bytes))).subarray(0, size);
      guest.bytes(buffer, size).set(bytes);
      guest.memory().setUint32(used >>> 0, bytes.length, true);
      return SUCCESS;
    },
    fd_close(original, fd) {
      listings.delete(fd);
      return original(fd);
    },
  };
}
