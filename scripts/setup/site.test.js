import { chmodSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { fingerprint } from './site.js';

test('every change to a tree changes its fingerprint, but a new date does not', () => {
  const root = mkdtempSync(join(tmpdir(), 'fingerprint-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const at = (name) => join(root, 'missions', name);
  const take = () => fingerprint(root, ['missions']);
  const changes = [
    () => {},
    () => mkdirSync(at('a'), { recursive: true }),
    () => writeFileSync(at('a/check.sh'), 'true'),
    () => writeFileSync(at('a/check.sh'), 'fals'),
    () => chmodSync(at('a/check.sh'), 0o755),
    () => renameSync(at('a/check.sh'), at('a/init.sh')),
    () => symlinkSync('a', at('b')),
    () => (rmSync(at('b')), symlinkSync('nowhere', at('b'))),
  ];
  const seen = changes.map((change) => (change(), take()));
  expect(new Set(seen).size).toBe(changes.length);
  utimesSync(at('a/init.sh'), 1, 1);
  expect(take()).toBe(seen.at(-1));
});
