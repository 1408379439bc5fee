import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Open } from '../../src/kernel/abi/files.ts';
import { compileForHost, hostIsLinux, runOnHost } from '../support/host.ts';
import { probeSource, withProbe } from '../support/probe.ts';

const name = fc.constantFrom('a', 'b', 'c');
// A path only goes up after going down, and links only lead down: nothing reaches outside the test's folder.
const downwards = fc.oneof(
  { weight: 4, arbitrary: name },
  { weight: 3, arbitrary: fc.array(name, { minLength: 2, maxLength: 3 }).map((names) => names.join('/')) },
);
const path = fc.oneof(
  { weight: 8, arbitrary: downwards },
  {
    weight: 1,
    arbitrary: fc.tuple(downwards, fc.constantFrom('/', '/.', '//', '/../a')).map((parts) => parts.join('')),
  },
);
const none = fc.constant('-');
const zero = fc.constant(0);
const small = fc.nat(12);
const mode = fc.constantFrom(
  0o777,
  0o755,
  0o755,
  0o700,
  0o700,
  0o644,
  0o555,
  0o300,
  0o200,
  0o077,
  0,
  0o1777,
  0o4755,
  0o2755,
);
const flags = fc
  .tuple(
    fc.nat(2),
    fc.subarray([Open.CREATE, Open.CREATE, Open.EXCLUSIVE, Open.TRUNCATE, Open.APPEND, Open.NOFOLLOW], {
      maxLength: 3,
    }),
  )
  .map(([access, others]) => others.reduce((all, flag) => all | flag, access));

const kinds: [number, string[], fc.Arbitrary<string>, fc.Arbitrary<string>, fc.Arbitrary<number>][] = [
  [5, ['mkdir'], path, none, mode],
  [5, ['open'], path, none, flags],
  [1, ['open'], path, none, fc.constant(Open.DIRECTORY)],
  [1, ['mkfifo'], path, none, mode],
  [2, ['chmod'], path, none, mode],
  [4, ['rmdir', 'unlink'], path, none, zero],
  [5, ['rename', 'rename', 'link'], path, path, zero],
  [2, ['symlink'], downwards, path, zero],
  [6, ['stat', 'lstat', 'fstat', 'list', 'readlink', 'touch'], path, none, zero],
  [1, ['access'], path, none, fc.nat(7)],
  [1, ['umask'], none, none, fc.constantFrom(0, 0o22, 0o77)],
  [6, ['write', 'write', 'read', 'seek', 'truncate', 'ftruncate'], path, none, small],
];
const operation = fc.oneof(
  ...kinds.map(([weight, names, ...operands]) => ({
    weight,
    arbitrary: fc.tuple(fc.constantFrom(...names), ...operands),
  })),
);

test.runIf(hostIsLinux)('random operations on files give what they give on Linux', async () => {
  const reference = compileForHost(probeSource('file-operations'));
  await fc.assert(
    fc.asyncProperty(fc.array(operation, { minLength: 20, maxLength: 200, size: 'max' }), async (operations) => {
      const input = operations.map((words) => `${words.join(' ')}\n`).join('');
      const { stdout } = await withProbe('file-operations', 'file-operations', input);
      expect(stdout.split('\n')).toHaveLength(operations.length + 1);
      expect(stdout).toBe(runOnHost([reference], input).stdout);
    }),
    { seed: 20261218, numRuns: 60, endOnFailure: true },
  );
});
