import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/findChromium.cjs';

export default defineConfig({
  testMatch: '**/*.spec.ts',
  globalSetup: './test/support/globalSetup.ts',
  outputDir: process.env.POPSMITH_TEST_OUTPUT ?? 'test-results',
  timeout: 120_000,
  expect: { timeout: 15_000 },
  workers: 2,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  use: {
    locale: 'en-US',
    launchOptions: { executablePath: findChromium(), args: ['--disable-quic', '--disable-gpu'] },
  },
  projects: [
    { name: 'browser', testDir: 'test/browser' },
    // These run the real commands and need no browser.
    { name: 'process', testDir: 'test/process' },
    { name: 'compat', testDir: 'test/compat' },
  ],
});
