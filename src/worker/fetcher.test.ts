import { expect, test } from 'vitest';
import { Fetcher } from './fetcher.ts';

const asset = (name: string) => ({ name, size: 1 });
const settle = () => new Promise((resolve) => setImmediate(resolve));

function setUp() {
  const log: string[] = [];
  const ends = new Map();
  const fetcher = new Fetcher({
    fetch: ({ name }, _, signal) =>
      new Promise((resolve, reject) => {
        log.push(name);
        ends.set(name, { resolve, reject });
        signal.onabort = () => reject(log.push(`drop ${name}`));
      }),
    take: () => (log.push('take'), () => log.push('release')),
  });
  const end = (name: string, how = 'resolve') => (ends.get(name)[how](name), settle());
  return { fetcher, log, end, now: (name: string) => fetcher.now(asset(name), () => {}) };
}

test('what is wanted now interrupts what is fetched ahead, which goes on afterwards', async () => {
  const { fetcher, log, end, now } = setUp();
  fetcher.ahead(['git', 'sed', 'man'].map(asset));
  const man = now('man');
  await end('man');
  const git = now('git');
  await end('git');
  await end('sed');
  expect(await Promise.all([man, git, now('sed')])).toEqual(['man', 'git', 'sed']);
  expect(log).toEqual(['take', 'git', 'man', 'drop git', 'git', 'sed', 'release']);
});

test('a failure ahead is silent, and the file is asked for again when it is wanted', async () => {
  const { fetcher, log, end, now } = setUp();
  fetcher.ahead([asset('git')]);
  await end('git', 'reject');
  const git = now('git');
  await end('git');
  expect([await git, log]).toEqual(['git', ['take', 'git', 'release', 'take', 'git', 'release']]);
});
