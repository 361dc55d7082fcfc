import { defineConfig } from '@playwright/test';
import { findChromium } from './test/e2e/chromium.js';

export default defineConfig({
  testDir: 'test/e2e',
  testMatch: '*.spec.js',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 2,
  // A shared machine can stall a browser. A test that passes on its second try is reported as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
  use: {
    viewport: { width: 1366, height: 768 },
    actionTimeout: 30_000,
    launchOptions: { executablePath: findChromium() },
  },
});
