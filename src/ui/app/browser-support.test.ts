import { resolveConfig } from 'vite';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { missingFeatures } from './browser-support.ts';

const DELEGATE = 0x18;
const VECTOR = 0x7b;

const without = (byte: number) => ({ validate: (module: Uint8Array) => !module.includes(byte) });
const cssWithout = (word: string) => ({ supports: (...declaration: string[]) => !declaration.join().includes(word) });

beforeEach(() => {
  vi.stubGlobal('Worker', Function);
  vi.stubGlobal('matchMedia', () => ({ matches: true }));
  vi.stubGlobal('CSS', { supports: () => true });
});
afterEach(() => void vi.unstubAllGlobals());

test('a real engine accepts the trial modules', () => {
  expect(missingFeatures()).toEqual([]);
});

test.for<[string, string, unknown]>([
  ['WebAssembly', 'WebAssembly', undefined],
  ['WebAssembly exceptions', 'WebAssembly', without(DELEGATE)],
  ['WebAssembly SIMD', 'WebAssembly', without(VECTOR)],
  ['Web Workers', 'Worker', undefined],
  ['DecompressionStream', 'DecompressionStream', undefined],
  ['CSS range queries', 'matchMedia', () => ({ matches: false })],
  ['CSS container queries', 'CSS', cssWithout('container')],
  ['CSS dynamic viewport units', 'CSS', cssWithout('dvh')],
])('names the lack of %s', ([feature, global, value]) => {
  vi.stubGlobal(global, value);
  expect(missingFeatures()).toEqual([feature]);
});

test("the build aims no higher than docs/browsers.md says, though Vite's default moves with the years", async () => {
  const { build } = await resolveConfig({}, 'build');
  for (const target of [build.target, build.cssTarget])
    expect(target).toEqual(['chrome111', 'edge111', 'firefox114', 'safari16.4', 'ios16.4']);
});
