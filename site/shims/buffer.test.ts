import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Buffer as Shim } from './buffer.ts';

test('copies as Node’s Buffer does', () => {
  const place = fc.nat(12);
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 14, maxLength: 14 }), place, place, fc.nat(20), (bytes, at, start, end) => {
      const outcome = (kind) => {
        const target = kind.allocUnsafe(10).fill(0);
        return [kind.from(bytes.buffer, 2, 12).copy(target, at, start, end), ...target];
      };
      expect(outcome(Shim)).toEqual(outcome(Buffer));
    }),
    { seed: 1 },
  );
});
