/** Downloads, against a server on this machine. The public origins are only named here, never asked. */
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { sha256 } from './cache.ts';
import { download, PassingFailure } from './download.ts';
import { publicOrigins, snapshotOrigin, webOrigin } from './origins.ts';
import { loadRecipes } from './recipe.ts';
import { archivesOf, fetchArchive, type Origin } from './sources.ts';

const CONTENT = 'the source';
const ARCHIVE = { file: 'tar_1.34+dfsg.orig.tar.xz', sha256: sha256(CONTENT) };

const text =
  (body: string): RequestListener =>
  (_request, response) =>
    response.end(body);
const status =
  (code: number): RequestListener =>
  (_request, response) =>
    response.writeHead(code).end();
const hangUp: RequestListener = (request) => request.socket.destroy();
const cutShort: RequestListener = (request, response) =>
  response.writeHead(200, { 'Content-Length': CONTENT.length }).write('the', () => request.socket.destroy());

/** Gives these answers in turn, and the last one from then on. */
async function serve(...answers: RequestListener[]) {
  const asked: string[] = [];
  const server = createServer((request, response) => {
    (answers[asked.push(request.url!) - 1] ?? answers.at(-1))(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { ...webOrigin(url), url, asked };
}

async function fetchFrom(...origins: Origin[]) {
  const cache = mkdtempSync(join(tmpdir(), 'shellkeep-sources-'));
  onTestFinished(() => rmSync(cache, { recursive: true }));
  const pauses: number[] = [];
  const outcome = await fetchArchive(ARCHIVE, origins, cache, async (time) => pauses.push(time)).then(
    (path) => readFileSync(path, 'utf8'),
    (error: Error) => error.message,
  );
  return { outcome, pauses };
}

test.for(Object.entries({ 408: status(408), 429: status(429), 500: status(500), 503: status(503), hangUp, cutShort }))(
  'tries again after %s',
  async ([, failure]) => {
    const origin = await serve(failure, failure, text(CONTENT));
    expect(await fetchFrom(origin)).toEqual({ outcome: CONTENT, pauses: [1000, 4000] });
  },
);

test('asks the next origin before it waits for one that is down', async () => {
  expect(await fetchFrom(await serve(status(503)), await serve(text(CONTENT)))).toEqual({
    outcome: CONTENT,
    pauses: [],
  });
});

test('gives up with the cause for each origin, having asked again only where there was hope', async () => {
  const origins = await Promise.all([status(404), text('a login page'), hangUp].map((answer) => serve(answer)));
  const { outcome, pauses } = await fetchFrom(...origins);
  expect(outcome).toMatch(
    /^cannot download tar_.*\n.*: HTTP 404 Not Found\n.*: wrong checksum.*\n.*: fetch failed \(.+\)$/,
  );
  expect(origins.map(({ asked }) => asked.length)).toEqual([1, 1, 4]);
  expect(pauses).toEqual([1000, 4000, 16_000]);
});

test('does not wait when every failure is final', async () => {
  expect((await fetchFrom(await serve(status(404)), await serve(status(403)))).pauses).toEqual([]);
});

test.for(Object.entries<RequestListener>({ before: () => {}, during: (_request, response) => response.write('the') }))(
  'a download that stalls %s its answer ends, and may be tried again',
  async ([, stall]) => {
    const failure = await download((await serve(stall)).url, 200).catch((error) => error);
    expect(failure).toBeInstanceOf(PassingFailure);
    expect(failure.message).toBe('nothing came for 0.2 s');
  },
);

test('a slow download goes on for as long as bytes come', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void (vi.useRealTimers(), vi.unstubAllGlobals()));
  vi.stubGlobal('fetch', async (_url: string, { signal }: RequestInit) => {
    const left = [...Buffer.from(CONTENT)];
    const pull = (stream: ReadableStreamDefaultController) => {
      vi.advanceTimersByTime(50_000);
      signal!.throwIfAborted();
      if (left.length > 0) stream.enqueue(Uint8Array.from(left.splice(0, 1)));
      else stream.close();
    };
    return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }));
  });
  expect(String(await download('slow:'))).toBe(CONTENT);
});

test("looks a file up in the snapshot archive's listing, under any of its names", async () => {
  const fileinfo = { aa: [{ name: 'tar.dsc' }], bb: [{ name: 'other.tar.xz' }, { name: ARCHIVE.file }] };
  const listing = text(JSON.stringify({ fileinfo }));
  const { url, asked } = await serve(listing, status(503), listing, text(CONTENT));
  expect((await fetchFrom(snapshotOrigin(url, 'tar=2:1.34+dfsg-1~deb12u1', ARCHIVE.file))).outcome).toBe(CONTENT);
  expect(asked.slice(2)).toEqual(['/mr/package/tar/2%3A1.34%2Bdfsg-1~deb12u1/srcfiles?fileinfo=1', '/file/bb']);
});

test('a listing without the file is final', async () => {
  const { url } = await serve(text('{"fileinfo":{}}'));
  expect(await fetchFrom(snapshotOrigin(url, 'tar=1', ARCHIVE.file))).toEqual({
    outcome: expect.stringContaining(`${ARCHIVE.file} is not listed`),
    pauses: [],
  });
});

test('spells an epoch, a plus, a tilde and a library as each archive wants', () => {
  const origins = publicOrigins('libx=1:2+ds-3~u1', { file: 'libx_2+ds-3~u1.tar.xz', sha256: '' });
  expect(origins.map(({ name }) => name)).toEqual([
    'https://deb.debian.org/debian/pool/main/libx/libx/libx_2%2Bds-3~u1.tar.xz',
    'https://security.debian.org/debian-security/pool/updates/main/libx/libx/libx_2%2Bds-3~u1.tar.xz',
    'https://archive.debian.org/debian/pool/main/libx/libx/libx_2%2Bds-3~u1.tar.xz',
    'https://archive.debian.org/debian-security/pool/updates/main/libx/libx/libx_2%2Bds-3~u1.tar.xz',
    'https://launchpad.net/debian/+archive/primary/+sourcefiles/libx/1:2+ds-3~u1/libx_2+ds-3~u1.tar.xz',
    'https://snapshot.debian.org/mr/package/libx/1%3A2%2Bds-3~u1/srcfiles?fileinfo=1',
  ]);
  expect(publicOrigins('less=1', ARCHIVE)[0].name).toContain('/pool/main/l/less/');
});

test('every archive of every recipe has five public hosts or more, the snapshot archive among them', async () => {
  for (const recipe of await loadRecipes()) {
    for (const archive of archivesOf(recipe)) {
      const hosts = new Set(publicOrigins(recipe.debianSource, archive).map(({ name }) => new URL(name).host));
      expect(hosts.size, archive.file).toBeGreaterThanOrEqual(archive.url ? 6 : 5);
      expect(hosts, archive.file).toContain('snapshot.debian.org');
    }
  }
});
