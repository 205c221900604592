const { existsSync } = require('node:fs');
const { delimiter, join } = require('node:path');

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

const onPath = (names, env) =>
  (env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));

/** `CHROME_PATH`, else the first Chromium or Chrome on PATH or in its usual place. */
function findChromium(env = process.env) {
  const installed = [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...[env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA]
      .filter(Boolean)
      .map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
  ];
  return (env.CHROME_PATH ? [env.CHROME_PATH] : [...onPath(COMMANDS, env), ...installed]).find((path) =>
    existsSync(path),
  );
}

/** Chromium without its windows, which spares the tests a quarter of their work. `CHROME_PATH` goes before it. */
function findHeadlessShell(env = process.env) {
  return env.CHROME_PATH ? undefined : onPath(['chromium-headless-shell'], env).find((path) => existsSync(path));
}

module.exports = { findChromium, findHeadlessShell };
