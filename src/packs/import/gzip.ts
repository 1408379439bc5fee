/**
 * Unpacks gzip as the program does: one member after another, up to any padding. A browser's own decoder takes a single
 * member and nothing after it, and fflate verifies no checksum. So one finds the members, and the other reads them.
 */
import { Gunzip } from 'fflate';
import { readAtMost } from '../../base/read-stream.ts';
import { concatenate } from '../../base/text.ts';

/** Deflate expands at most about a thousand times, so one piece overshoots the limit by 16 MB at most. */
const PIECE_BYTES = 16 * 1024;
/** A member ends with its size, low byte first. */
const SIZE_BYTES = 4;

function findMembers(bytes: Uint8Array, limit: number): Uint8Array[] | 'too large' {
  const used = bytes.findLastIndex(Boolean) + 1;
  const starts = [0];
  let [total, last] = [0, 0];
  const stream = new Gunzip(({ length }) => {
    total += length;
    last += length;
  });
  stream.onmember = (start) => {
    starts.push(start);
    last = 0;
  };
  for (let at = 0; at < used && total <= limit; at += PIECE_BYTES)
    stream.push(bytes.subarray(at, Math.min(used, at + PIECE_BYTES)));
  if (total > limit) return 'too large';
  // The high bytes of the last size are zeros too. An empty last member is all but lost in them, and adds nothing.
  const end = used + SIZE_BYTES - Math.ceil(last.toString(16).length / 2);
  return starts.map((start, i) => bytes.subarray(start, starts[i + 1] ?? end)).slice(0, last ? undefined : -1);
}

/** Throws if the data is damaged. */
export async function gunzip(bytes: Uint8Array, limit: number): Promise<Uint8Array | 'too large'> {
  const members = findMembers(bytes, limit);
  if (members === 'too large') return members;
  const pieces = [];
  for (const member of members) {
    const stream = new Blob([member.slice()]).stream().pipeThrough(new DecompressionStream('gzip'));
    const piece = await readAtMost(stream, limit);
    if (piece === 'too large') return piece;
    pieces.push(piece);
  }
  return concatenate(pieces);
}
