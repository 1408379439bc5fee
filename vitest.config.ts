import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,wasm,site,scripts,tests}/**/*.test.{ts,tsx,js}'],
    // These only catch hangs: no test asserts on speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
