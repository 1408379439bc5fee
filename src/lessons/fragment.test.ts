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
    coach: fc.boolean(),
    id: fc.constant('0123456789abcdef'),
    timeFactor: fc.constantFrom(1, 1.5, 3),
  },
  { requiredKeys: [] },
);
const link = fc.oneof(
  fc.record({ settings: settings.filter((some) => Object.keys(some).length > 0) }),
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
  expect(() => readFragment('#list=3.anything')).toThrow(/newer version/);
  expect(readFragment('https://example.org/list/1.2/#teach')).toBeUndefined();
});

test('a link of version 1 opens', () => {
  expect(
    readFragment('#list=1.q1YqySzJSVWyUvJJPbw8P0_BUElHKTezuDgzP69YySpaKVE_CSiSrBSro1SQWFxckF9UomRVUlSaWgsA.fcd12f'),
  ).toEqual({ settings: { title: 'Leçon 1', missions: ['a/b', 'c'], passport: true } });
});

// It stands for links that have been handed out, so it is never made again. It has `-`, `--` and `_` in it.
const SAMPLE =
  'list=2.PY3LDcIwEERbQXOOBAmfEBfAiQ4Qh43thJUcO7LXJ0Q9FEJjLBeOM--N5gl2MNi13f5wPPXngUbr_IQG3rFwijBdA2EJXrWr_7xT3LSKFy5FcYG5gbZjP7SDthb3BoHiXGn-DVi0XKmUNWWBkVy9SonsA2aiUDTV6NI_CC_-QlZS1t_XFw.05398a';
const ADDRESS = `https://example.org/play/#${SAMPLE}`;
const folded = (fold: string) => ADDRESS.replace(/.{30}/g, `$&${fold}`);

test('a link of version 2 opens', () => {
  expect(readFragment(ADDRESS)!.settings).toMatchObject({
    id: '0123456789abcdef',
    edition: 2,
    coach: false,
    undo: false,
  });
});

test.each([
  ADDRESS.replace('=', '%3D'),
  ADDRESS.replace('=', '%253d'),
  ADDRESS.replaceAll('-', '%2D').replaceAll('_', '%5F').replaceAll('.', '%2E'),
  `https://safe.example.org/?url=${encodeURIComponent(ADDRESS)}&data=05%7C01`,
  ADDRESS.replace('=', '&#61;'),
  ADDRESS.replace('=', '=3D').replace(/.{50}/g, '$&=\r\n'),
  ...[' ', '%20', '+', '\n> > ', '%0D%0A', '\u200b', '%E2%80%8B', '\u00ad', '&nbsp;', '<wbr>', '<br />'].map(folded),
  ...['.', ').', ',', '%22%3E', '…', '/', '。', '\n\nBe on time.', '?utm_source=mail', '&fbclid=1'].map(
    (end) => ADDRESS + end,
  ),
  `<${ADDRESS}>`,
  `[${ADDRESS.slice(0, 60)}…](${ADDRESS})`,
  ADDRESS + ADDRESS,
  ADDRESS.replaceAll('_', '\\_'),
  ADDRESS.replaceAll('--', '—'),
  ADDRESS.replace('#list', '#LIST'),
  ADDRESS.replace('#', '#/'),
  ADDRESS.replace('#', '?'),
  ADDRESS.replace('list=', ''),
])('a mangled link is mended: %j', (mangled) => {
  expect(readFragment(mangled)).toEqual(readFragment(ADDRESS));
});

test.each([
  ADDRESS.toLowerCase(),
  ADDRESS.replaceAll('_', ''),
  `${ADDRESS.slice(0, 70)}...`,
  '#list',
  '#list%3',
  '#lis',
  '#list%3D1.ab',
])('a link past mending says so: %s', (mangled) => {
  expect(() => readFragment(mangled)).toThrow(/damaged/);
});
