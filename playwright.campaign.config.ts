import { defineConfig } from '@playwright/test';
import { type Engine, ENGINES } from './e2e/engines/drivers/browser.ts';
import base from './playwright.config.ts';

export default defineConfig<{ engine: Engine }>({
  ...base,
  testMatch: 'e2e/engines/whole-campaign.ts',
  timeout: 30 * 60_000,
  projects: ENGINES.map((engine) => ({ name: engine, use: { engine } })),
});
