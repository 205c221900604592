// Where the browsers are that tests run besides the current Chromium.
const { existsSync, readdirSync } = require('node:fs');
const { homedir } = require('node:os');
const { delimiter, join } = require('node:path');

/** Outside node_modules, so that only those who run these tests download it, and only once. */
const OLD_CHROMIUM_DIR = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'popsmith/chromium-109');

const isOnPath = (command) =>
  (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, command)));

function findOldChromium() {
  const path = join(OLD_CHROMIUM_DIR, 'chromium');
  return existsSync(path) ? path : undefined;
}

/** WebKitGTK's browser, if its driver and a screen to run it on are there too. */
function findWebKit() {
  if (!isOnPath('WebKitWebDriver') || !isOnPath('Xvfb')) return undefined;
  return readdirSync('/usr/lib')
    .map((architecture) => join('/usr/lib', architecture, 'webkit2gtk-4.1/MiniBrowser'))
    .find((path) => existsSync(path));
}

const TEST_BROWSERS = {
  WebKit: { find: findWebKit, remedy: 'On Debian, install webkit2gtk-driver and xvfb.' },
  'Chromium 109': { find: findOldChromium, remedy: 'On x64 Linux, run `node scripts/installOldChromium.mjs`.' },
};

module.exports = { OLD_CHROMIUM_DIR, TEST_BROWSERS };
