import { defineConfig } from 'vitest/config';
import { languages } from './site/languages.ts';

export default defineConfig({
  plugins: [languages()],
  test: {
    setupFiles: ['tests/support/languages.ts'],
    include: ['{src,wasm,site,scripts,tests}/**/*.test.{ts,tsx,js}'],
    maxWorkers: '100%',
    // These only catch hangs: no test asserts on speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
