import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js/lib/zip-core-native.js';
import fc from 'fast-check';
import { gzipSync, zipSync } from 'fflate';
import { packTar } from 'modern-tar';
import { describe, expect, test } from 'vitest';
import { concatenate, decode, encode } from '../../src/base/text.ts';
import { listArchive } from '../../src/packs/import/archives.ts';
import { importPack } from '../../src/packs/import/import-pack.ts';
import { type Pack, PACK_LIMITS, PackError, readText, walk } from '../../src/packs/pack.ts';

interface Item {
  path: string;
  content?: string | Uint8Array;
  mode?: number;
  link?: string;
}

const PICTURE = Uint8Array.of(0x89, 0x50, 13, 10, 0, 0xe9, 13, 10);
const CLEAN: Item[] = [
  { path: 'default.idx', content: '!shared\nété\n' },
  { path: 'shared/clean.sh', content: 'true\n' },
  { path: 'shared/bin/ring', content: '#!/bin/sh\necho dong\n', mode: 0o755 },
  { path: 'été/check.sh', content: 'test -f "$GSH_HOME/clé"\n' },
  { path: 'été/goal.txt', content: 'Trouve la clé – l’œuf coûte 2 €. \nVite !\n' },
  { path: 'été/clean.sh', link: '../shared/clean.sh' },
  { path: 'été/picture.png', content: PICTURE },
];

const bytesOf = ({ content = '', link }: Item) => (typeof content === 'string' ? encode(link ?? content) : content);

async function tar(items: Item[]) {
  const entries = items.map((item) => {
    const body = item.link ? undefined : bytesOf(item);
    return {
      header: {
        name: item.path,
        size: body?.length ?? 0,
        mode: item.mode ?? 0o644,
        type: item.link ? ('symlink' as const) : ('file' as const),
        linkname: item.link,
      },
      body,
    };
  });
  return gzipSync(await packTar(entries));
}

async function zip(items: Item[], password?: string) {
  const writer = new ZipWriter(new Uint8ArrayWriter(), { password });
  for (const item of items)
    await writer.add(item.path, new Uint8ArrayReader(bytesOf(item)), {
      unixMode: item.link ? 0o120777 : 0o100000 | (item.mode ?? 0o644),
    });
  return writer.close();
}

const windowsZip = (items: Item[]) => zipSync(Object.fromEntries(items.map((item) => [item.path, bytesOf(item)])));
const open = async (archive: Uint8Array | Promise<Uint8Array>) =>
  importPack('lesson.zip', await listArchive('lesson.zip', await archive));
const flat = (pack: Pack) => Object.fromEntries([...walk(pack)].filter(([, { type }]) => type !== 'directory'));

const eachText = (change: (text: string) => string | Uint8Array) => (items: Item[]) =>
  items.map((item) => (typeof item.content === 'string' ? { ...item, content: change(item.content) } : item));
const eachPath = (change: (path: string) => string) => (items: Item[]) =>
  items.map((item) => ({ ...item, path: change(item.path) }));
const windows1252 = (text: string) =>
  Uint8Array.from(text, (letter) => ({ '–': 0x96, '’': 0x92, œ: 0x9c, '€': 0x80 })[letter] ?? letter.charCodeAt(0));

const ENCODINGS = {
  'UTF-8': eachText((text) => text),
  'a byte-order mark': eachText((text) => `\ufeff${text}`),
  'UTF-16': eachText((text) => Buffer.from(`\ufeff${text}`, 'utf16le')),
  'big-endian UTF-16': eachText((text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()),
  'Windows-1252': eachText(windows1252),
};
const HABITS = {
  CRLF: eachText((text) => text.replaceAll('\n', '\r\n')),
  'decomposed accents': eachPath((path) => path.normalize('NFD')),
  'a wrapping folder': eachPath((path) => `lesson-main/${path}`),
  'a whole checkout': (items: Item[]) => [
    ...eachPath((path) => `game/missions/${path}`)(items),
    { path: 'game/start.sh' },
    { path: 'game/lib/x' },
  ],
  "a Mac's litter": (items: Item[]) => [...items, { path: '__MACOSX/._x' }, { path: '.DS_Store' }],
};
const FORMATS = {
  'tar.gz': tar,
  zip,
  'a zip from Windows': (items: Item[]) => windowsZip(eachPath((path) => path.replaceAll('/', '\\'))(items)),
  'a self-extracting script': async (items: Item[]) =>
    concatenate([encode('#!/bin/sh\nrm -rf ~\nexit\n'), await tar(items)]),
};

test('a clean pack arrives as it is', async () => {
  expect(flat(await open(tar(CLEAN)))).toEqual(
    Object.fromEntries(
      CLEAN.map((item) => [
        item.path,
        item.link
          ? { type: 'symlink', target: item.link }
          : { type: 'file', mode: item.mode ?? 0o644, content: bytesOf(item) },
      ]),
    ),
  );
});

test('however it was saved, a pack is the clean one', async () => {
  const clean = flat(await open(tar(CLEAN)));
  const keyOf = <Table extends object>(table: Table) => Object.keys(table) as (keyof Table)[];
  await fc.assert(
    fc.asyncProperty(
      fc.subarray(keyOf(HABITS)),
      fc.constantFrom(...keyOf(ENCODINGS)),
      fc.constantFrom(...keyOf(FORMATS)),
      async (habits, encoding, format) => {
        fc.pre(!habits.includes('a wrapping folder') || !habits.includes('a whole checkout'));
        const items = ENCODINGS[encoding](habits.reduce((all, habit) => HABITS[habit](all), CLEAN));
        expect(flat(await open(FORMATS[format](items)))).toEqual(clean);
      },
    ),
    { seed: 8, numRuns: 100 },
  );
});

test('a pack without an index gets one, and a single mission becomes a pack', async () => {
  const missions = ['10_c', '2_b', '0_shared'].map((name) => ({
    path: `${name}/${name === '0_shared' ? 'static' : 'check'}.sh`,
  }));
  expect(readText(await open(tar(missions)), 'default.idx')).toBe('0_shared\n2_b\n10_c\n');
  expect(Object.keys(flat(await open(tar([{ path: 'check.sh' }]))))).toEqual(['lesson/check.sh', 'default.idx']);
});

test('a script that its author left without the run bit stays so', async () => {
  const pack = flat(await open(tar([...CLEAN, { path: 'été/locked.sh', content: '#!/bin/sh\n' }])));
  expect(pack['été/locked.sh']).toMatchObject({ mode: 0o644 });
});

test('compiled catalogues become .po files again', async () => {
  const words = Uint32Array.of(0x950412de, 0, 1, 20, 28, 3, 36, 5, 40);
  const mo = concatenate([new Uint8Array(words.buffer), encode('Key\0Clé\n\0')]);
  const pack = await open(
    tar([{ path: 'g/missions/a/b/check.sh' }, { path: 'g/locale/fr/LC_MESSAGES/a,b.mo', content: mo }]),
  );
  expect(readText(pack, 'a/b/i18n/fr.po')).toBe('msgid "Key"\nmsgstr "Clé\\n"\n\n');
});

describe('refusals name the file and the cause', () => {
  const plus = (item: Item) => [...CLEAN, item];
  test.each([
    ['../evil leads out of the pack', () => windowsZip(plus({ path: '../evil' }))],
    ['C:\\evil leads out of the pack', () => windowsZip(plus({ path: 'C:\\evil' }))],
    ['/etc/evil leads out of the pack', () => tar(plus({ path: '/etc/evil' }))],
    ['the link été/up leads out of the pack', () => tar(plus({ path: 'été/up', link: '../../x' }))],
    ['the link abs leads out of the pack', () => zip(plus({ path: 'abs', link: '/etc/passwd' }))],
    ['check.sh is there twice', () => tar(plus({ path: 'été/check.sh'.normalize('NFD') }))],
    ['is more than 32 folders deep', () => tar(plus({ path: `${'d/'.repeat(40)}f` }))],
    ['default.idx is protected by a password', () => zip(CLEAN, 'secret')],
    [
      'mixed.txt:2: this line is not in UTF-8',
      () => tar(plus({ path: 'mixed.txt', content: concatenate([encode('é\n'), windows1252('è ok\n')]) })),
    ],
    [
      'a/init.sh: looks like a link to ../gone/init.sh',
      () => windowsZip([{ path: 'default.idx' }, { path: 'a/init.sh', link: '../gone/init.sh' }]),
    ],
    ['no mission here', () => tar([{ path: 'notes.txt' }])],
    ['not a zip, a tar.gz or a GameShell archive', () => encode('%PDF')],
    ['this script carries no archive', () => encode('#!/bin/sh\n')],
    ['too large', () => zipSync({ big: [new Uint8Array(PACK_LIMITS.bytes + 1), { level: 1 }] })],
    ['too large', () => concatenate(Array(200).fill(gzipSync(new Uint8Array(1024 * 1024))))],
    [
      'too many files',
      () => windowsZip(Array.from({ length: PACK_LIMITS.files + 1 }, (_, i) => ({ path: String(i) }))),
    ],
  ])('%s', async (message, archive) => {
    await expect(open(archive())).rejects.toThrow(message);
  });
});

test('a damaged archive is refused with a message, or still holds the same texts', async () => {
  const archives = [await tar(CLEAN), await zip(CLEAN)];
  const goal = decode(bytesOf(CLEAN[4]!));
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...archives),
      fc.noBias(fc.nat()),
      fc.option(fc.nat(255), { freq: 3 }),
      async (archive, where, byte) => {
        const at = where % archive.length;
        const result = await open(byte === null ? archive.slice(0, at) : archive.with(at, byte)).catch(
          (error) => error,
        );
        if (!(result instanceof PackError)) expect(readText(result, 'été/goal.txt') ?? goal).toBe(goal);
      },
    ),
    { seed: 8, numRuns: 300 },
  );
});
