import { defineConfig } from '@playwright/test';
import { findChromium, findHeadlessShell } from './test/e2e/browsers.js';

/** Short-lived pages gain nothing from a graphics process, a spare renderer or the top tier of the compiler. */
const LEAN = [
  '--disable-gpu',
  '--disable-software-rasterizer',
  '--disable-features=SpareRendererForSitePerProcess',
  '--js-flags=--max-opt=2',
];

export default defineConfig({
  testDir: 'test/e2e',
  testMatch: '*.spec.js',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  // A test spends much of its time waiting, so four keep two cores busy.
  workers: 4,
  fullyParallel: true,
  reporter: 'list',
  use: {
    viewport: { width: 1366, height: 768 },
    actionTimeout: 30_000,
    launchOptions: { executablePath: findHeadlessShell() ?? findChromium(), args: LEAN },
  },
});
