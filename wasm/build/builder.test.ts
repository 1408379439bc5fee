/** The driver on a tiny package, served from this machine. Its steps are plain shell, so no compiler runs. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { asSourceEntries } from './apt.ts';
import { Builder } from './builder.ts';
import { sha256 } from './cache.ts';
import { webOrigin } from './origins.ts';
import { Output } from './output.ts';
import type { NamedRecipe } from './recipe.ts';

let root: string;
let tarball: Buffer;

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'shellkeep-build-'));
  for (const folder of ['hello-1', 'recipe']) mkdirSync(join(root, folder));
  writeFileSync(join(root, 'hello-1/COPYING'), 'Free.\n');
  writeFileSync(join(root, 'hello-1/greeting'), 'hello\n');
  tarball = execFileSync('tar', ['-czf', '-', 'hello-1'], { cwd: root });
  return () => rmSync(root, { recursive: true });
});

async function serve(listener: RequestListener = (_request, response) => response.end(tarball)) {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/hello.tar.gz`;
}

function builder(urls: string[], changes: Partial<NamedRecipe> = {}) {
  const recipe: NamedRecipe = {
    name: 'hello',
    folder: join(root, 'recipe'),
    version: '1',
    licence: 'MIT',
    licenceFile: 'COPYING',
    homepage: 'https://example.org/',
    debianSource: 'hello=1',
    upstream: { file: 'hello.tar.gz', sha256: sha256(tarball) },
    needs: [],
    steps: [`echo run >>${root}/runs`],
    files: { '/usr/share/greeting': 'greeting' },
    ...changes,
  };
  return new Builder({ recipes: [recipe], cacheFolder: join(root, 'cache'), origins: () => urls.map(webOrigin) });
}

const countRuns = () => readFileSync(join(root, 'runs'), 'utf8').split('\n').length - 1;

async function publish(built: string) {
  const folder = join(root, 'programs');
  await new Output(folder, ['hello']).add([built]);
  const [entry] = JSON.parse(readFileSync(join(folder, 'catalogue.json'), 'utf8')).packages;
  return { entry, greeting: readFileSync(join(folder, entry.files[0].asset.name), 'utf8') };
}

test('builds a package into the catalogue, and never again', async () => {
  const built = await builder([await serve()]).build('hello');
  const { entry, greeting } = await publish(built);
  expect(entry.files.map((file: { files: unknown }) => file.files)).toEqual([
    [['/usr/share/greeting', 6, 0o644]],
    [['/usr/share/doc/hello/copyright', 6, 0o644]],
  ]);
  expect(greeting).toBe('hello\n');
  expect(await builder([]).build('hello')).toBe(built);
  expect(countRuns()).toBe(1);
});

test('a new patch rebuilds from the cached source, and the old asset goes at the next build', async () => {
  const before = await publish(await builder([await serve()]).build('hello'));
  writeFileSync(join(root, 'recipe/hi.patch'), '--- a/greeting\n+++ b/greeting\n@@ -1 +1 @@\n-hello\n+hi\n');
  expect((await publish(await builder([]).build('hello'))).greeting).toBe('hi\n');

  const oldAsset = join(root, 'programs', before.entry.files[0].asset.name);
  expect(existsSync(oldAsset)).toBe(true);
  await new Output(join(root, 'programs'), ['hello']).removeUnlisted();
  expect(existsSync(oldAsset)).toBe(false);
});

test('a wrong checksum names the package and both sums, and keeps nothing', async () => {
  const url = await serve((_request, response) => response.end('something else'));
  await expect(builder([url]).build('hello')).rejects.toThrow(
    `hello: cannot download hello.tar.gz\n  ${url}: wrong checksum: SHA-256 is ${sha256('something else')}, not ${sha256(tarball)}`,
  );
  expect(existsSync(join(root, 'cache/sources'))).toBe(false);
});

test('falls back on the next place, and replaces a damaged archive in the cache', async () => {
  mkdirSync(join(root, 'cache/sources'), { recursive: true });
  writeFileSync(join(root, 'cache/sources/hello.tar.gz'), tarball.subarray(0, 20));
  const wrong = await serve((_request, response) => response.end('something else'));
  expect((await publish(await builder([wrong, await serve()]).build('hello'))).greeting).toBe('hello\n');
});

test('a build that is killed leaves no result, and resumes where it stopped', async () => {
  const steps = [`[ -f done ] || { echo run >>${root}/runs; touch done; echo 'last words'; kill -KILL $$; }`];
  await expect(builder([await serve()], { steps }).build('hello')).rejects.toThrow(/^hello: .*SIGKILL.*\nlast words/);
  expect(readdirSync(join(root, 'cache/packages'))).toEqual([]);
  expect((await publish(await builder([], { steps }).build('hello'))).greeting).toBe('hello\n');
  expect(countRuns()).toBe(1);
});

test('two builds at once do the work once', async () => {
  const url = await serve();
  const [first, second] = await Promise.all([builder([url]).build('hello'), builder([url]).build('hello')]);
  expect(first).toBe(second);
  expect(countRuns()).toBe(1);
});

test('an unknown name lists the recipes', () => {
  expect(() => builder([]).build('helo')).toThrow('No recipe is named helo. There are: hello.');
});

test("turns apt's entries into entries for sources, in both formats", () => {
  expect(asSourceEntries('deb [arch=amd64] file:/a stable main\n# deb file:/b x\ndeb-src file:/c x\n')).toBe(
    'deb-src [arch=amd64] file:/a stable main\n# deb file:/b x\ndeb-src file:/c x\n',
  );
  expect(asSourceEntries('Types: deb deb-src\nURIs: file:/a\n')).toBe('Types: deb-src\nURIs: file:/a\n');
});
