import fc from 'fast-check';
import { expect, test } from 'vitest';
import { digest } from '../base/digest.ts';
import { readFragment, writeFragment } from './fragment.ts';

const settings = fc.record(
  {
    title: fc.string({ unit: 'grapheme', maxLength: 20 }),
    missions: fc.array(fc.stringMatching(/^[\w é/.]{1,30}$/), { minLength: 1 }),
    language: fc.constantFrom('en', 'fr', 'pt_BR'),
    passport: fc.boolean(),
    password: fc.record({ salt: fc.string(), iterations: fc.constant(1000), hash: fc.uint8Array().map(digest) }),
    freeSkipping: fc.boolean(),
    hints: fc.boolean(),
    timeFactor: fc.constantFrom(1, 1.5, 3),
  },
  { requiredKeys: [] },
);
const link = fc.oneof(
  fc.record({ settings }),
  fc
    .tuple(settings, fc.uint8Array({ minLength: 1 }))
    .map(([some, archive]) => ({ settings: { ...some, pack: { name: 'p', sha256: digest(archive) } }, archive })),
);
const SEEDED = { seed: 8, numRuns: 200 };

test('a link gives back its settings, even folded by a mail client and followed by a full stop', () => {
  fc.assert(
    fc.property(link, (written) => {
      const url = `https://example.org/play/#${writeFragment(written)}`;
      expect(readFragment(url)).toEqual(written);
      expect(readFragment(`${url.replace(/.{40}/g, '$&\r\n')}.`)).toEqual(written);
    }),
    SEEDED,
  );
});

test('a link cut anywhere says so', () => {
  fc.assert(
    fc.property(link, fc.nat(), (written, where) => {
      const fragment = writeFragment(written);
      const cut = fragment.slice(0, 5 + (where % (fragment.length - 5)));
      expect(() => readFragment(cut)).toThrow(/cut short/);
    }),
    SEEDED,
  );
});

test('a whole link with nonsense in it is invalid', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[\w-]{1,60}$/), (nonsense) => {
      const body = `1.${nonsense}`;
      expect(() => readFragment(`#list=${body}.${digest(new TextEncoder().encode(body)).slice(0, 6)}`)).toThrow(
        /does not describe/,
      );
    }),
    SEEDED,
  );
});

test('a newer link, and an address with no list', () => {
  expect(() => readFragment('#list=2.anything')).toThrow(/newer version/);
  expect(readFragment('https://example.org/#teach')).toBeUndefined();
});

test('a link of version 1 opens', () => {
  expect(
    readFragment('#list=1.q1YqySzJSVWyUvJJPbw8P0_BUElHKTezuDgzP69YySpaKVE_CSiSrBSro1SQWFxckF9UomRVUlSaWgsA.fcd12f'),
  ).toEqual({ settings: { title: 'Leçon 1', missions: ['a/b', 'c'], passport: true } });
});
