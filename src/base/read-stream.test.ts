import { expect, test, vi } from 'vitest';
import { readAtMost } from './read-stream.ts';

test('a stream that fills the limit is read whole', async () => {
  expect(await readAtMost(new Blob(['ab', 'c']).stream(), 3)).toEqual(Uint8Array.of(97, 98, 99));
});

test('an endless stream is cancelled', async () => {
  const cancel = vi.fn();
  const stream = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(10)), cancel });
  expect(await readAtMost(stream, 100)).toBe('too large');
  expect(cancel).toHaveBeenCalledOnce();
});
