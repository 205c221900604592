import { defineConfig } from '@playwright/test';
import { findHeadlessShell } from './scripts/findChromium.cjs';
import { launchOptions } from './test/support/launchOptions';

export default defineConfig({
  testMatch: '**/*.spec.ts',
  globalSetup: './test/support/globalSetup.ts',
  outputDir: process.env.POPSMITH_TEST_OUTPUT ?? 'test-results',
  timeout: 120_000,
  expect: { timeout: 15_000 },
  // Tests spend part of their time waiting, so a third worker keeps two cores busy.
  workers: 3,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  use: {
    locale: 'en-US',
    launchOptions: { ...launchOptions, executablePath: findHeadlessShell() ?? launchOptions.executablePath },
  },
  projects: [
    // These run the real commands and need no browser. Their files take longest, so they start first.
    { name: 'process', testDir: 'test/process' },
    { name: 'browser', testDir: 'test/browser' },
    { name: 'compat', testDir: 'test/compat' },
  ],
});
