import { defineConfig } from '@playwright/test';
import { type Engine, ENGINES } from './e2e/engines/drivers/browser.ts';
import { findChromium, LEAN_CHROMIUM, ORIGIN, PORT, SITES } from './e2e/support/settings.ts';

const baseURL = ORIGIN + SITES.campaign.path;

const IN_EACH_ENGINE = 'e2e/engines/*.spec.ts';

export default defineConfig<{ engine: Engine }>({
  testDir: 'e2e',
  outputDir: `test-results/${PORT}`,
  reporter: 'list',
  fullyParallel: true,
  // A test spends much of its time waiting for the browser.
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  // These only catch hangs: no test asserts on speed.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  use: { baseURL, locale: 'en-GB', launchOptions: { executablePath: findChromium(), args: LEAN_CHROMIUM } },
  // A test tagged @phone runs there alone, and one tagged @both at both sizes.
  projects: [
    {
      name: 'desktop',
      testIgnore: IN_EACH_ENGINE,
      grepInvert: /@phone/,
      use: { viewport: { width: 1440, height: 900 } },
    },
    {
      name: 'phone',
      testIgnore: IN_EACH_ENGINE,
      grep: /@phone|@both/,
      use: { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true },
    },
    ...ENGINES.map((engine) => ({ name: engine, testMatch: IN_EACH_ENGINE, use: { engine } })),
  ],
  webServer: {
    command: 'npx tsx e2e/support/serve.ts',
    url: baseURL,
    timeout: 300_000,
    reuseExistingServer: Boolean(process.env.SHELLKEEP_TEST_PORT),
  },
});
