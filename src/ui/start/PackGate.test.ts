import { beforeEach, expect, test, vi } from 'vitest';
import { digest } from '../../base/digest.ts';
import { PackGate } from './PackGate.tsx';

const { kept, states } = vi.hoisted(() => ({ kept: new Map(), states: [] }));
vi.mock('react', async (original) => ({
  ...(await original()),
  useState: (first) => (first && states.push(first), [first, (next) => states.push(next)]),
  useMemo: (make) => make(),
  useEffect: (run) => run(),
}));
vi.mock('../language/texts.ts', () => ({ useTexts: () => ({}) }));
vi.mock('../saves/storage.ts', () => ({
  keepPack: async (sha256, archive) => kept.set(sha256, archive),
  keptPack: async (sha256) => kept.get(sha256),
}));

const [right, other] = [Uint8Array.of(1), Uint8Array.of(2)];
const pack = { name: 'right.zip', sha256: digest(right) };

async function outcome(inLink) {
  PackGate({ pack, inLink, children: () => null });
  await new Promise((resolve) => setImmediate(resolve));
  return states.splice(0).at(-1);
}

beforeEach(() => kept.clear());

test('the pack in the link is played, and kept', async () => {
  expect([await outcome(right), kept.get(pack.sha256)]).toEqual([right, right]);
});

test('a game imported under another lesson’s link keeps its own pack', async () => {
  kept.set(pack.sha256, right);
  expect([await outcome(other), kept.get(pack.sha256)]).toEqual([right, right]);
});

test('a kept pack that is not the one named is asked for again', async () => {
  kept.set(pack.sha256, other);
  expect(await outcome(undefined)).toBe('wanted');
});
