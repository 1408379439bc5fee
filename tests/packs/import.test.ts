import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js/lib/zip-core-native.js';
import fc from 'fast-check';
import { gunzipSync, gzipSync, zipSync } from 'fflate';
import { packTar } from 'modern-tar';
import { describe, expect, test } from 'vitest';
import { concatenate, decode, encode } from '../../src/base/text.ts';
import { checksum } from '../../src/game/state/checksum.ts';
import { listArchive } from '../../src/packs/import/archives.ts';
import { decodeAs } from '../../src/packs/import/code-pages.ts';
import { parseCatalogue } from '../../src/packs/catalogue.ts';
import { importPack, tidyPack } from '../../src/packs/import/import-pack.ts';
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
  'a padded tar.gz': async (items: Item[]) => concatenate([await tar(items), new Uint8Array(5000)]),
  'a tar.gz in several members': async (items: Item[]) => {
    const whole = gunzipSync(await tar(items));
    return concatenate([whole.slice(0, 700), whole.slice(700), new Uint8Array()].map((part) => gzipSync(part)));
  },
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

test("a compiled catalogue's escapes, plurals and contexts come through", async () => {
  const strings = ['Bold', 'key\0keys', 'menu\x04Bold', '\x1b[1m\x01', 'clé\0clés', 'Gras'].map(encode);
  let offset = 20 + 8 * strings.length;
  const tables = strings.flatMap(({ length }) => [length, (offset += length) - length]);
  const mo = concatenate([new Uint8Array(Uint32Array.of(0x950412de, 0, 3, 20, 44, ...tables).buffer), ...strings]);
  const pack = await open(
    tar([{ path: 'g/missions/a/check.sh' }, { path: 'g/locale/fr/LC_MESSAGES/a.mo', content: mo }]),
  );
  expect(Object.fromEntries(parseCatalogue(readText(pack, 'a/i18n/fr.po')!))).toEqual({
    Bold: '\x1b[1m\x01',
    key: 'clé',
  });
});

test('a folder gets an index as its archive does', async () => {
  const listOf = async (path: string) =>
    readText(await tidyPack('/home/hut', await listArchive('', await tar([{ path }]))), 'default.idx');
  expect([await listOf('m/check.sh'), await listOf('check.sh')]).toEqual(['m\n', 'hut\n']);
});

test("an old pack's bashrc is its gshrc, unless it is data", async () => {
  const startUpOf = async (index: string, content: string) =>
    readText(
      await open(tar([{ path: index }, { path: 'm/check.sh', content }, { path: 'm/bashrc', content: 'x=1' }])),
      'm/gshrc',
    );
  expect(await startUpOf('index.txt', 'true')).toBe('x=1');
  expect(await startUpOf('index.txt', 'cmp ~/f "$MISSION_DIR/bashrc"')).toBeUndefined();
  expect(await startUpOf('default.idx', 'true')).toBeUndefined();
});

test('where a pack lists processes, its scripts start without env, and so under their own names', async () => {
  const wasp = { path: 'm/wasp.sh', content: '#!/usr/bin/env sh\ncat >x <<E\n#! /usr/bin/env bash\nE\n' };
  const withCheck = async (content: string) =>
    readText(await open(tar([wasp, { path: 'm/check.sh', content }])), wasp.path);
  expect(await withCheck('! pgrep wasp')).toBe('#!/bin/sh\ncat >x <<E\n#!/bin/bash\nE\n');
  expect(await withCheck('true')).toBe(wasp.content);
});

test.each([
  ["GSH_MODE='PASSPORT'\n  ADMIN_HASH='0123'\n", ['password', 'passport']],
  [`GSH_MODE="ANONYMOUS"\nADMIN_SALT='x'\nADMIN_HASH='${checksum('x gsh')}'\n`, []],
])("the settings of a GameShell archive's teacher are not dropped in silence", async (content, kinds) => {
  const { notes } = await open(tar([{ path: 'g/missions/a/check.sh' }, { path: 'g/start.sh', content }]));
  expect(notes?.map(({ kind }) => kind)).toEqual(kinds);
});

describe('code pages', () => {
  /** No platform encodes these, so the decoder is turned round. */
  function encoder(codePage: string) {
    const codes = new Map<string | undefined, number[]>();
    for (let first = 0; first < 256; first++) {
      const alone = decodeAs(codePage, Uint8Array.of(first));
      if (alone && !codes.has(alone)) codes.set(alone, [first]);
      for (let second = 0x40; !alone && second < 256; second++)
        codes.set(decodeAs(codePage, Uint8Array.of(first, second)), [first, second]);
    }
    return (text: string) => Uint8Array.from([...text].flatMap((character) => codes.get(character)!));
  }
  const TEXTS = {
    'windows-1252': 'Descends à la cave et déplace les pièces dans le coffre.\n',
    'windows-1250': 'Zejdź do piwnicy i przenieś wszystkie złote monety do skrzyni.\n',
    'windows-1251': 'Спуститесь в подвал и перенесите монеты в сундук.\n',
    'koi8-r': 'Спуститесь в подвал и перенесите монеты в сундук.\n',
    'windows-1253': 'Κατέβα στο κελάρι και βάλε τα νομίσματα στο σεντούκι.\n',
    gb18030: '请到地窖去，把所有的金币都放进箱子里。\n',
    big5: '請到地窖去，把所有的金幣都放進箱子裡。\n',
    shift_jis: '地下室へ行って、金貨を箱に入れてください。\n',
    'euc-kr': '지하실로 내려가서 동전을 상자에 넣으세요.\n',
  };
  const CHECK = { path: 'm/check.sh' };

  test.each(Object.entries(TEXTS))(
    '%s is guessed, for a short script too, and lint is told',
    async (codePage, text) => {
      const script = `mkdir ${text.slice(-6, -2)}\necho ${text.slice(0, 10)}\n`;
      const files = Object.entries({ 'm/data/letter': text, 'm/goal.txt': text, 'm/init.sh': script });
      const toBytes = encoder(codePage);
      const pack = await open(tar([CHECK, ...files.map(([path, content]) => ({ path, content: toBytes(content) }))]));
      expect(files.map(([path]) => [path, readText(pack, path)])).toEqual(files);
      expect(pack.notes).toEqual(
        files.map(([file]) => ({ severity: 'warning', file, message: expect.stringContaining(codePage) })),
      );
    },
  );

  test.each(['Il file è vuoto.', 'Non si può.', 'Schlüssel', 'Où est «\xa0été\xa0»\xa0?', '¿Año?'])(
    'a lone accent is Western: %s',
    async (goal) => {
      const pack = await open(tar([CHECK, { path: 'm/goal.txt', content: windows1252(goal) }]));
      expect(readText(pack, 'm/goal.txt')).toBe(goal);
    },
  );

  test('each language has its own', async () => {
    const pages = { 'm/goal/fr.txt': 'windows-1252', 'm/goal/ru.txt': 'windows-1251' } as const;
    const items = Object.entries(pages).map(([path, page]) => ({ path, content: encoder(page)(TEXTS[page]) }));
    const pack = await open(tar([CHECK, ...items]));
    for (const [path, page] of Object.entries(pages)) expect(readText(pack, path)).toBe(TEXTS[page]);
  });

  test.each([
    ['CP936', '表'],
    ['CP932', '表'],
    ['CP1250', 'ř'],
  ])('%s, where a catalogue declares it, is no guess', async (charset, word) => {
    const po = `msgid ""\nmsgstr "Content-Type: text/plain; charset=${charset}\\n"\nmsgid "a"\nmsgstr "${word}"\n`;
    const pack = await open(tar([CHECK, { path: 'm/i18n/xx.po', content: encoder(charset)(po) }]));
    expect([parseCatalogue(readText(pack, 'm/i18n/xx.po')!).get('a'), pack.notes]).toEqual([word, []]);
  });

  test.each([
    ['ibm866', 'ключ'],
    ['gb18030', '钥匙'],
    ['shift_jis', '表の鍵'],
  ])("a zip's names in %s are read as its scripts spell them", async (codePage, name) => {
    const toBytes = encoder(codePage);
    const writer = new ZipWriter(new Uint8ArrayWriter(), { useUnicodeFileNames: false, encodeText: toBytes });
    await writer.add(CHECK.path, new Uint8ArrayReader(encode(`cat "$MISSION_DIR/${name}"`)));
    await writer.add(`m/${name}`, new Uint8ArrayReader(encode('found')));
    const pack = await open(writer.close());
    expect(readText(pack, `m/${name}`)).toBe('found');
    expect(pack.notes?.[0]?.message).toContain(codePage);
  });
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
    ['default.idx is stored as a sparse file', async () => gunzipSync(await tar(CLEAN)).with(156, 'S'.charCodeAt(0))],
    [
      'disk.img is stored as a sparse file',
      () => packTar([{ header: { name: 'x', size: 0, pax: { 'GNU.sparse.name': 'disk.img' } } }]),
    ],
    ['found: m/check.sh.txt', () => tar([{ path: 'm/check.sh.txt' }, { path: 'n/goal.txt' }])],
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
