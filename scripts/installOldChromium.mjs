// Fetches Chromium 109, the oldest that widgets support, for the tests. The build runs on x64 Linux only.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { extract } from 'tar';
import { OLD_CHROMIUM_DIR, TEST_BROWSERS } from './testBrowsers.cjs';

const PACKAGE = '@sparticuz/chromium@109.0.6';

function install() {
  mkdirSync(dirname(OLD_CHROMIUM_DIR), { recursive: true });
  const scratch = mkdtempSync(`${OLD_CHROMIUM_DIR}-`);
  const unpack = (name) => brotliDecompressSync(readFileSync(join(scratch, 'package/bin', name)));
  try {
    const archive = execFileSync('npm', ['pack', PACKAGE, '--loglevel=error'], { cwd: scratch, encoding: 'utf8' });
    extract({ file: join(scratch, archive.trim()), cwd: scratch, sync: true });

    const browser = join(scratch, 'browser');
    mkdirSync(browser);
    writeFileSync(join(browser, 'chromium'), unpack('chromium.br'), { mode: 0o755 });
    // It draws with these libraries, and looks for them beside itself.
    extract({ cwd: browser, sync: true }).end(unpack('swiftshader.tar.br'));
    // Moved last, so that an interrupted run does not look like an installed browser.
    rmSync(OLD_CHROMIUM_DIR, { recursive: true, force: true });
    renameSync(browser, OLD_CHROMIUM_DIR);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

if (process.platform !== 'linux' || process.arch !== 'x64') {
  console.error(`${PACKAGE} runs only on x64 Linux, and this is ${process.arch} ${process.platform}.`);
  process.exit(1);
}
if (!TEST_BROWSERS['Chromium 109'].find()) install();
console.log(`Chromium 109 is in ${OLD_CHROMIUM_DIR}`);
