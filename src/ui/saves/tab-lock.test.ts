import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { useTabLock } from './tab-lock.ts';

const told = vi.hoisted(() => []);
vi.mock('react', () => ({ useState: (first) => [first, (next) => told.push(next)], useEffect: (run) => run() }));
vi.mock('../session/site.ts', () => ({ PACKAGED_LESSON: undefined, thisSite: () => ({ address: 'here' }) }));

const Tab = () => useTabLock('game');

/** Another page has the lock until `freeAt`, and each answer of the browser takes `delay`. */
async function tenures({ freeAt, delay }) {
  const request = async (_, { ifAvailable }, hold) => {
    const wait = Math.max(0, freeAt - performance.now());
    await new Promise((resolve) => setTimeout(resolve, delay + (ifAvailable ? 0 : wait)));
    return hold(ifAvailable && wait ? null : {});
  };
  vi.stubGlobal('navigator', { locks: { request } });
  Tab();
  await vi.advanceTimersByTimeAsync(60_000);
  return told.splice(0);
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers().unstubAllGlobals());

test('a free save is this tab’s, however late the browser answers', async () => {
  expect(await tenures({ freeAt: 0, delay: 5000 })).toEqual(['mine']);
});

test('the page before a reload is waited for', async () => {
  expect(await tenures({ freeAt: 1000, delay: 1 })).toEqual(['mine']);
});

test('a tab that has been refused does not take the save when the other one reloads', async () => {
  expect(await tenures({ freeAt: 10_000, delay: 1 })).toEqual(['elsewhere']);
});
