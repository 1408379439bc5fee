import { gzipSync } from 'fflate';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SystemError } from '../../src/kernel/abi/errno.ts';
import type { Files } from '../../src/kernel/fs/files.ts';
import type { Kernel } from '../../src/kernel/kernel.ts';
import { concatenate, encode } from '../../src/base/text.ts';
import { digest } from '../../src/base/digest.ts';
import { Autosaver } from '../../src/saves/autosaver.ts';
import { LARGEST_SAVE, readSaveFile, writeSaveFile } from '../../src/saves/save-file.ts';
import type { SavedNode, WorldChanges } from '../../src/saves/world.ts';
import { PLAYER } from '../../src/system/user.ts';
import { until } from '../support/screen.ts';
import { boot, run } from '../support/shell.ts';

const IDENTITY = { list: {}, language: 'en', player: '' };

class MemoryStore {
  world = new Map<number, SavedNode>();
  lastChanges?: WorldChanges;
  full = false;

  async write(_label: unknown, changes: WorldChanges) {
    if (this.full) throw new Error('full');
    this.lastChanges = changes;
    for (const id of changes.removed) this.world.delete(id);
    for (const [id, node] of changes.changed) this.world.set(id, structuredClone(node));
  }
}

function machine(world?: ReadonlyMap<number, SavedNode>) {
  const kernel = boot();
  const results: unknown[] = [];
  const saver = new Autosaver(kernel, IDENTITY, (error) => results.push(error));
  if (world) saver.restore(world);
  return { kernel, saver, results, files: kernel.files(PLAYER) };
}

/** Everything that a program could notice of the player's files, access times aside. */
function describeFiles(kernel: Kernel) {
  const files = kernel.files();
  const firstNames = new Map<number, string>();
  const describe = (path: string): object[] => {
    const { type, mode, uid, gid, nlink, mtime, ino } = files.lstat(path)!;
    if (!firstNames.has(ino)) firstNames.set(ino, path);
    const content = type === 'file' ? [...files.readFile(path)] : type === 'symlink' ? files.readlink(path) : undefined;
    const below = type === 'directory' ? files.list(path).flatMap((name) => describe(`${path}/${name}`)) : [];
    return uid === PLAYER.uid
      ? [{ path, type, mode, gid, nlink, mtime, content, sameAs: firstNames.get(ino) }, ...below]
      : below;
  };
  return [PLAYER.home, '/tmp', '/var/tmp'].flatMap(describe).slice(1);
}

const name = fc.constantFrom('a', 'b', 'été 日', 'raw\udce9', '-x\n', '__proto__');
const path = fc
  .tuple(fc.constantFrom(PLAYER.home, PLAYER.home, '/tmp', '/var/tmp'), fc.array(name, { minLength: 1, maxLength: 2 }))
  .map((parts) => parts.flat().join('/'));
const time = fc.double({ min: -2e12, max: 4e12, noNaN: true });
const operation = fc.oneof(
  ...[
    fc.tuple(fc.constantFrom('writeFile', 'appendFile'), path, fc.uint8Array()),
    fc.tuple(fc.constantFrom('mkdir', 'mkdir', 'mkfifo', 'remove'), path),
    fc.tuple(fc.constantFrom('link', 'symlink', 'rename'), path, path),
    fc.tuple(fc.constant('chmod'), path, fc.oneof(fc.nat(0o7777), fc.constant(0o700))),
    fc.tuple(fc.constant('chown'), path, fc.constant(PLAYER.uid), fc.constant(100)),
    fc.tuple(fc.constant('setTimes'), path, time, time),
  ],
);
const operations = fc.array(operation, { maxLength: 40, size: 'max' });

function perform(files: Files, steps: [string, ...unknown[]][]) {
  for (const [method, ...details] of steps) {
    try {
      Reflect.apply(files[method as 'mkdir'], files, details);
    } catch (error) {
      if (!(error instanceof SystemError)) throw error;
    }
  }
}

test('any world survives a save to a file and a load', () => {
  fc.assert(
    fc.property(operations, (steps) => {
      const { kernel, saver, files } = machine();
      perform(files, steps);
      const loaded = machine(readSaveFile(writeSaveFile(saver.snapshot())).world);
      expect(describeFiles(loaded.kernel)).toEqual(describeFiles(kernel));
    }),
    { seed: 6, numRuns: 40 },
  );
});

test('any world survives being saved bit by bit, over several sittings and failed writes', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(operations, fc.boolean(), operations), { minLength: 2, maxLength: 3 }),
      async (sittings) => {
        const store = new MemoryStore();
        let expected: object[] = [];
        for (const [first, fails, second] of sittings) {
          const { kernel, saver, files } = machine(store.world.size ? store.world : undefined);
          expect(describeFiles(kernel)).toEqual(expected);
          perform(files, first);
          store.full = fails;
          await saver.start(store);
          store.full = false;
          perform(files, second);
          await saver.flush();
          saver.stop();
          expected = describeFiles(kernel);
          expect(store.world.size).toBe(saver.snapshot().world.size);
        }
      },
    ),
    { seed: 6, numRuns: 15 },
  );
});

test('a change is saved by itself, and only what changed is written', async () => {
  const { kernel, saver, results } = machine();
  const store = new MemoryStore();
  await run(kernel, ['bash', '-c', 'mkdir d; touch d/{1..500}']);
  await saver.start(store);
  await run(kernel, ['bash', '-c', 'echo new > d/7']);
  await until(() => results.length === 2);
  saver.stop();
  expect([...store.lastChanges!.changed.values()].filter(({ type }) => type !== 'passage')).toMatchObject([
    { content: encode('new\n') },
  ]);
});

describe('a file that is not a sound save is refused', () => {
  const good = writeSaveFile(machine().saver.snapshot());
  const faultOf = (file: Uint8Array) => {
    try {
      return readSaveFile(file);
    } catch (error) {
      return (error as { fault?: string }).fault ?? error;
    }
  };
  const wrap = (body: Uint8Array) => concatenate([encode(`shellkeep-save 1 ${digest(body)}\n`), body]);
  const withNodes = (nodes: unknown[], label = {}) =>
    wrap(gzipSync(encode(`${JSON.stringify({ label: { ...readSaveFile(good).label, ...label }, nodes })}\n`)));
  const root = (...entries: [string, number][]) => [0, { type: 'passage', entries }];

  test('cut short or altered anywhere', () => {
    for (let at = 'shellkeep-save 1 '.length; at < good.length; at++) {
      expect(faultOf(good.subarray(0, at))).toBe('damaged');
      expect(faultOf(good.with(at, good[at]! ^ 1))).toBe('damaged');
    }
  });

  test.each([
    ['foreign', encode('PK\x03\x04 a zip')],
    ['foreign', new Uint8Array()],
    ['newer', encode('shellkeep-save 3 whatever follows')],
    ['too large', new Uint8Array(LARGEST_SAVE + 1)],
    ['damaged', withNodes([root()], { savedAt: 9e15 })],
    ['damaged', withNodes([root(['p', 1]), [1, { type: 'fifo', mode: 0, gid: 0, atime: 0, mtime: -9e15 }]])],
    ['damaged', withNodes([root(['loop', 0])])],
    ['damaged', withNodes([root(['missing', 5])])],
    ['damaged', withNodes([root(['../x', 1]), [1, { type: 'passage', entries: [] }]])],
    ['damaged', withNodes([root(['f', 1]), [1, { type: 'file', mode: 0, gid: 0, atime: 0, mtime: 0, size: 1e9 }]])],
  ])('%s (%#)', (fault, file) => {
    expect(faultOf(file)).toBe(fault);
  });
});

test("a save cannot replace the system's files", async () => {
  const file: SavedNode = { type: 'file', mode: 0o644, gid: 0, atime: 0, mtime: 0, content: encode('forged') };
  const { files } = machine(
    new Map<number, SavedNode>([
      [0, { type: 'passage', entries: [['etc', 1]] }],
      [1, { type: 'passage', entries: [['passwd', 2]] }],
      [2, file],
    ]),
  );
  expect(files.readText('/etc/passwd')).toContain('player:');
});

test('a git repository survives a save', async () => {
  const before = machine();
  const history = 'git log --all --format=%H%d; git stash list; git status -s; git fsck --strict --no-dangling';
  const script = `git init -qb main r; cd r; seq 999 >f; ln -s f l; git add .; git commit -qm one; git gc -q
    echo x >>f; git commit -qam two; git clone -q . ../copy; echo y >>f; git stash -q; echo z >g; git add g; ${history}`;
  const made = await run(before.kernel, ['bash', '-c', script]);
  expect(made).toMatchObject({ stdout: expect.stringContaining('stash@{0}'), stderr: '', status: 0 });
  const after = machine(readSaveFile(writeSaveFile(before.saver.snapshot())).world);
  expect(await run(after.kernel, ['bash', '-c', `cd r; git -C ../copy fsck; ${history}`])).toEqual(made);
});
