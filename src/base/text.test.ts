import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, encode } from './text.ts';

test('any bytes survive decoding and encoding', () => {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.string({ unit: 'binary', maxLength: 30 }).map((text) => new TextEncoder().encode(text)),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const bytes = Uint8Array.from(pieces.flatMap((some) => [...some]));
      expect(encode(decode(bytes))).toEqual(bytes);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('UTF-8 reads as text, beside bytes that are not', () => {
  expect(decode(Uint8Array.of(0xc3, 0xa9, 0xe9, 0xf0, 0x9f, 0x92, 0x80))).toBe('é\udce9💀');
});
