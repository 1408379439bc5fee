/** Decompression that stops at a limit: a few kilobytes can unpack to gigabytes. */
import { Gunzip, Inflate } from 'fflate';
import { concatenate } from './text.ts';

/** Deflate expands at most about a thousand times, so one piece overshoots the limit by 16 MB at most. */
const PIECE_BYTES = 16 * 1024;

export function decompress(
  format: 'gzip' | 'deflate',
  bytes: Uint8Array,
  limit: number,
): Uint8Array | 'too large' | 'damaged' {
  const pieces: Uint8Array[] = [];
  let size = 0;
  const stream = new (format === 'gzip' ? Gunzip : Inflate)((piece) => {
    pieces.push(piece);
    size += piece.length;
  });
  try {
    for (let at = 0; at < bytes.length && size <= limit; at += PIECE_BYTES) {
      stream.push(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length);
    }
  } catch {
    return 'damaged';
  }
  return size > limit ? 'too large' : concatenate(pieces);
}
