import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { findChromium } from './findChromium.cjs';
import { TEST_BROWSERS } from './testBrowsers.cjs';

const require = createRequire(import.meta.url);
const passes = (tool, ...args) =>
  spawnSync(process.execPath, [require.resolve(tool), ...args], { stdio: 'inherit' }).status === 0;
const playwright = (...projects) =>
  passes('@playwright/test/cli', 'test', '--grep-invert=@slow', ...projects.map((name) => `--project=${name}`));

const hasBrowser = !!findChromium();
const NO_BROWSER = 'no Chromium or Chrome was found. Install one, or set CHROME_PATH.';

function fail(message) {
  console.error(message);
  process.exit(1);
}

if (process.argv.includes('--compat')) {
  if (!existsSync(process.env.POPSMITH_FIXTURES ?? '../shared/fixtures')) {
    fail('The compatibility tests need the third-party fixtures in ../shared/fixtures, or in POPSMITH_FIXTURES.');
  }
  if (!hasBrowser) fail(`The compatibility tests cannot run: ${NO_BROWSER}`);
  process.exit(playwright('compat') ? 0 : 1);
}

if (!hasBrowser && process.env.CI === 'true') fail(`The browser tests cannot run: ${NO_BROWSER}`);
const missingEngines = Object.entries(TEST_BROWSERS)
  .filter(([, { find }]) => !find())
  .map(([name, { remedy }]) => `the tests in ${name}, which was not found. ${remedy}`);
if (missingEngines.length > 0 && process.env.CI === 'true') fail(`Cannot run ${missingEngines.join('\nCannot run ')}`);

const results = [passes('jest/bin/jest'), hasBrowser ? playwright('process', 'browser') : playwright('process')];
if (!hasBrowser) console.log(`\nSKIPPED: all browser tests (test/browser), because ${NO_BROWSER}`);
for (const missing of missingEngines) console.log(`\nSKIPPED: ${missing}`);
process.exit(results.every(Boolean) ? 0 : 1);
