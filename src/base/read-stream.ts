import { concatenate } from './text.ts';

/** Reads a stream of unknown length to its end, or cancels it as soon as it passes the limit. */
export async function readAtMost(
  stream: ReadableStream<Uint8Array>,
  limit: number,
  onProgress?: (size: number) => unknown,
): Promise<Uint8Array | 'too large'> {
  const reader = stream.getReader();
  const pieces = [];
  for (let size = 0, piece; (piece = (await reader.read()).value); pieces.push(piece)) {
    size += piece.length;
    onProgress?.(size);
    if (size <= limit) continue;
    await reader.cancel();
    return 'too large';
  }
  return concatenate(pieces);
}
