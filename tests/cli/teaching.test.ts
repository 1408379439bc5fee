import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { readPack } from '../../src/cli/read-pack.ts';
import { Log } from '../../src/game/state/log.ts';
import { passwordMatches, storePassword } from '../../src/game/state/password.ts';
import { makeArchive, openArchive } from '../../src/packs/import/open-archive.ts';
import { readFragment } from '../../src/lessons/fragment.ts';
import { lessonId } from '../../src/lessons/identity.ts';
import { readText } from '../../src/packs/pack.ts';
import { writeReport } from '../../src/game/state/report-file.ts';
import { reportOf } from '../support/reports.ts';
import { scratchFolder } from '../support/scratch.ts';
import { shellkeep, start } from './support.ts';

const PACK = fileURLToPath(new URL('../saves/fixtures/pack', import.meta.url));

/** The least that `site` and `serve` work on. The browser tests put packs on the real one. */
function builtSite() {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'files'));
  writeFileSync(join(folder, 'index.html'), '<head><meta name="shellkeep-pack" content="missions-old.bin 1" /></head>');
  writeFileSync(join(folder, 'files/missions-old.bin.gzip.bin'), '');
  writeFileSync(join(folder, 'service-worker.js'), 'const SITE_FILES = [];\nrest();');
  return { SHELLKEEP_SITE: folder };
}

test('link names missions by identity, and holds a small pack and only the hash of the password', async () => {
  const { stdout } = await shellkeep([
    'link',
    '--pack',
    PACK,
    '--site',
    'https://example.org/x/',
    '--no-hints',
    '--password',
    'barnacle',
    'two',
    'one',
  ]);
  expect(stdout).toMatch(/^https:\/\/example\.org\/x\/#list=1\./);
  const { settings, archive } = readFragment(stdout)!;
  expect(settings).toMatchObject({ missions: ['two', 'one'], hints: false, pack: { name: 'pack' } });
  expect(await passwordMatches('barnacle', storePassword(settings.password))).toBe(true);
  expect(readText(await openArchive('pack', archive!), 'two/goal.txt')).toBe('Make a file named two.\n');
});

test('the missions of a folder without an index keep their paths in a link, which students can open', async () => {
  const folder = scratchFolder();
  cpSync(join(PACK, 'two'), join(folder, 'shed/two'), { recursive: true });
  const { settings, archive } = readFragment((await shellkeep(['link', '--pack', folder, 'shed/two'])).stdout)!;
  expect(settings.missions).toEqual(['shed/two']);
  expect(readText(await openArchive('pack', archive!), 'shed/two/goal.txt')).toBe('Make a file named two.\n');

  symlinkSync('../../../notes', join(folder, 'shed/two/notes'));
  expect(await shellkeep(['link', '--pack', folder, 'shed/two'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the link shed/two/notes leads out of the pack'),
  });
});

test('--pack takes an archive, and a folder that Windows saved', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'pack.tgz'), await makeArchive(readPack(PACK)));
  cpSync(PACK, join(folder, 'windows'), { recursive: true });
  writeFileSync(join(folder, 'windows/one/check.sh'), Buffer.from('\ufefftest -f "$GSH_HOME/one"\r\n', 'utf16le'));
  for (const name of ['pack.tgz', 'windows']) {
    const { stdout } = await shellkeep([
      'play',
      '-q',
      '--pack',
      join(folder, name),
      '-c',
      'touch one; gsh check > /dev/null; gsh pcm',
    ]);
    expect(stdout).toBe('2\n');
  }
});

test('grade prints a table, CSV or JSON, and names the files that it cannot read', async () => {
  const folder = scratchFolder();
  const log = new Log('uid');
  log.launch(['a', 'b']);
  for (const action of ['START', 'CHECK_OOPS', 'CHECK_OK'] as const) log.add(1, action);
  const missions = ['a', 'b'].map((id) => ({ id, title: id }));
  writeFileSync(
    join(folder, 'zoe.json'),
    writeReport({ uid: 'uid', passport: { name: '=Zoé\x1b[2J' }, missions, madeAt: 1, log: log.text.split('\n') }),
  );
  writeFileSync(join(folder, 'notes.txt'), 'notes');

  const table = await shellkeep(['grade', folder]);
  expect(table).toMatchObject({
    status: 1,
    stderr: `shellkeep: ${join(folder, 'notes.txt')}: not a report of Shellkeep\n`,
  });
  expect(table.stdout).toMatch(/^=Zoé\?\[2J +1\/2 +2 +0 +0:0\d +\+\.$/m);
  const report = join(folder, 'zoe.json');
  expect((await shellkeep(['grade', '-f', 'csv', '--separator', ';', report])).stdout).toContain(`\r\n"'=Zoé`);
  expect(JSON.parse((await shellkeep(['grade', '-f', 'json', report])).stdout).students).toMatchObject([
    { passed: 1, missions: { a: { attempts: 2 } } },
  ]);
});

test('link --edit makes the same lesson, and changes only what it is told to', async () => {
  const rules = ['--site', 'https://example.org/', '--title', 'Weak 1', '--passport', '--no-hints', '--no-undo'];
  const { stdout: first } = await shellkeep(['link', '--pack', PACK, ...rules, 'one']);
  const { stdout: second } = await shellkeep([
    'link',
    '--edit',
    first,
    '--title',
    'Week 1',
    '--hints',
    '--no-coach',
    'two',
    'one',
  ]);
  const [before, after] = [readFragment(first)!, readFragment(second)!];
  expect(second).toMatch(/^https:\/\/example\.org\/#list=2\./);
  expect(after).toEqual({
    archive: before.archive,
    settings: {
      ...before.settings,
      ...{
        id: lessonId(before.settings),
        edition: 1,
        title: 'Week 1',
        missions: ['two', 'one'],
        hints: undefined,
        coach: false,
      },
    },
  });
  expect(await shellkeep(['link', '--edit', first.slice(0, 60)])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('damaged'),
  });
});

test('link --edit keeps the address of the same archive, and gives none to a pack that the link holds', async () => {
  const [archive, url] = [join(scratchFolder(), 'pack.tgz'), 'https://example.org/pack.tgz'];
  writeFileSync(archive, await makeArchive(readPack(PACK)));
  const { stdout: hosted } = await shellkeep(['link', '--pack', archive, '--pack-url', url, 'one']);
  const { stdout: edited } = await shellkeep(['link', '--edit', hosted, '--pack', archive, 'two']);
  expect.soft(readFragment(edited)!.settings).toMatchObject({ missions: ['two'], pack: { url } });

  const { stdout: holding } = await shellkeep(['link', '--pack', PACK]);
  expect(await shellkeep(['link', '--edit', holding, '--pack-url', url])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('name it with --pack'),
  });
});

test("grade takes a platform's zip and a class list, asks who is who, and writes a gradebook", async () => {
  const [zip, list] = ['all.zip', 'class.csv'].map((name) => join(scratchFolder(), name)) as [string, string];
  const reports = {
    'a/1.json': reportOf('Zoé Roy', 'a+b+', { title: 'One' }),
    'b/2.json': reportOf('Zeo Roy', 'd+', { title: 'Two', list: 'd' }),
    'b/notes.txt': Buffer.from('notes'),
  };
  writeFileSync(zip, zipSync(reports));
  writeFileSync(list, 'Class 4B\nNom;Prénom;Courriel\nRoy;Zoé;zoe@example.org\nOtt;Cy;cy@example.org\n', 'latin1');
  const asked = await shellkeep(['grade', zip, '--class-list', list, '-f', 'json']);
  expect(asked).toMatchObject({ status: 0, stderr: expect.stringMatching(/one student\?.*Zeo Roy/) });
  expect(JSON.parse(asked.stdout).notHandedIn).toEqual([{ name: 'Cy Ott', email: 'cy@example.org' }]);
  const answered = ['--class-list', list, '--same', 'Zeo Roy=zoe@example.org', '--lesson', 'two', '-f', 'moodle'];
  expect(await shellkeep(['grade', zip, ...answered])).toEqual({
    status: 0,
    stderr: '',
    stdout: 'Email address,Two\r\nzoe@example.org,100\r\n',
  });
});

test('site writes the pack into a copy of the site, and spares a folder that holds something else', async () => {
  const [env, out] = [builtSite(), scratchFolder()];
  await shellkeep(['site', '--pack', PACK, out], { env });
  const [name] = readdirSync(join(out, 'files'));
  const pack = gunzipSync(readFileSync(join(out, 'files', name!)));
  expect(String(pack)).toContain('Make a file named two.');
  expect(readFileSync(join(out, 'index.html'), 'utf8')).toContain(
    `content="${name!.replace('.gzip.bin', '')} ${pack.length}"`,
  );
  expect(readFileSync(join(out, 'service-worker.js'), 'utf8')).toMatch(
    new RegExp(`^const SITE_FILES = .*${name}.*\nrest`),
  );
  expect(await shellkeep(['site', join(out, 'files')], { env })).toMatchObject({ status: 2 });
});

test('serve compresses, and tells open pages when a mission changes', async () => {
  const pack = scratchFolder();
  cpSync(PACK, pack, { recursive: true });
  const [announcement] = await once(
    start(['serve', '--pack', pack, '--port', '0', '--host', '127.0.0.1'], builtSite()).stdout,
    'data',
  );
  const [url] = /http\S+/.exec(String(announcement))!;
  const before = await fetch(url);
  expect(before.headers.get('content-encoding')).toBe('gzip');
  const page = await before.text();
  const file = await fetch(`${url}files/${/missions-\w+\.bin/.exec(page)}.gzip.bin`);
  expect(file.headers.get('cache-control')).toContain('immutable');

  const changes = (await fetch(`${url}changes`)).body!.getReader();
  writeFileSync(join(pack, 'two/goal.txt'), 'Another goal.\n');
  expect(new TextDecoder().decode((await changes.read()).value)).toContain('data:');
  await vi.waitFor(async () => expect(await (await fetch(url)).text()).not.toBe(page));
});

test('link warns of what keeps a pack from playing, and still makes the link', async () => {
  const folder = scratchFolder();
  cpSync(PACK, folder, { recursive: true });
  writeFileSync(join(folder, 'two/init.sh'), 'python3 make.py\n');
  expect(await shellkeep(['link', '--pack', folder])).toMatchObject({
    stdout: expect.stringMatching(/^#list=/),
    stderr: expect.stringMatching(/^warning: two\/init\.sh:1: this pack needs python3/),
    status: 0,
  });
});
