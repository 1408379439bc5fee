import { mkdirSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../../tests/support/scratch.ts';
import { defaultCacheFolder } from '../../wasm/build/cache.ts';
import { hasCache } from './programs.js';

test.each(['XDG_CACHE_HOME', 'HOME'])('the cache is looked for where the driver keeps it, under %s', (variable) => {
  onTestFinished(() => vi.unstubAllEnvs());
  vi.stubEnv('XDG_CACHE_HOME', '').stubEnv(variable, scratchFolder());
  expect(hasCache()).toBe(false);
  mkdirSync(defaultCacheFolder(), { recursive: true });
  expect(hasCache()).toBe(true);
});
