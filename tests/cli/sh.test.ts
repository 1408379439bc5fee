import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { shellkeep, start } from './support.ts';

test('passes the streams and the status through, in an empty home', async () => {
  expect(
    await shellkeep(['sh', '-c', 'ls -A; cat >f; tr a-z A-Z <f; echo "$1" >&2; exit 3', 'name', 'oops'], {
      stdin: 'hi\n',
    }),
  ).toEqual({
    stdout: 'HI\n',
    stderr: 'oops\n',
    status: 3,
  });
});

test('reads a script from its input, and waits for output that is still to come', async () => {
  expect((await shellkeep(['sh'], { stdin: '(sleep 0.1; echo late) &\necho $((6 * 7))\n' })).stdout).toMatch(
    /^(42\nlate|late\n42)\n$/,
  );
});

test('carries megabytes of any bytes', async () => {
  const stdin = Uint8Array.from({ length: 3_000_000 }, (_, index) => index * 7);
  const { stdout } = await shellkeep(['sh', '-c', 'sha1sum; seq 300000'], { stdin });
  expect(stdout.slice(0, 40)).toBe(createHash('sha1').update(stdin).digest('hex'));
  expect(stdout.split('\n')).toHaveLength(300_002);
});

test('ends as a program does when its reader leaves, though its input stays open', async () => {
  const child = start(['sh', '-c', 'yes']);
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await once(child, 'exit')).toEqual([141, null]);
});

test('passes signals on', async () => {
  const child = start(['sh', '-c', 'trap "exit 9" TERM; echo ready; while :; do sleep 0.1; done']);
  await once(child.stdout, 'data');
  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([9, null]);
});
