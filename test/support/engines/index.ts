// Tests in WebKit and in Chromium 109. test/browser/engines.spec.ts has examples.
//
//   import { ENGINES, expect, test } from '../support/engines';
//
//   for (const engine of ENGINES) {
//     test.describe(engine, () => {
//       test.use({ engine });
//       test('…', async ({ app, site, tab }) => {
//         await tab.goto(site.page(app.snippet(id), { head: RECORD_ERRORS }));
//         await tab.fill('input[name=email]', 'ada@example.com');
//         await tab.click({ css: 'button', text: 'Send' });
//         await tab.waitFor({ text: 'Thank you' });
//       });
//     });
//   }
//
// Tab.ts lists what a `tab` can do. For one engine alone, ask for `webkit`, which is a tab too, or for `oldChromium`,
// which is a Playwright page. WebKit handles input after the call has returned, so poll for its effects.
// A test whose browser is missing is skipped, and fails with CI=true.
import { chromium, type Browser, type Page } from '@playwright/test';
import { TEST_BROWSERS } from '../../../scripts/testBrowsers.cjs';
import { test as base, expect, stayOnThisMachine } from '../fixtures';
import { ChromiumTab } from './ChromiumTab';
import type { Tab } from './Tab';
import { WebKitDriver } from './WebKitDriver';
import { WebKitTab } from './WebKitTab';

export const ENGINES = ['WebKit', 'Chromium 109'] as const;
type Engine = (typeof ENGINES)[number];

/** For a page's head: collects uncaught errors and `console.error` calls, which `errorsIn` reads. */
export const RECORD_ERRORS = `<script>
  window.recordedErrors = [];
  addEventListener('error', (event) => recordedErrors.push(event.message));
  addEventListener('unhandledrejection', (event) => recordedErrors.push(String(event.reason)));
  console.error = (...parts) => recordedErrors.push(parts.join(' '));
</script>`;

export const errorsIn = (tab: Tab): Promise<string[]> => tab.evaluate(() => window.recordedErrors);

function pathOf(engine: Engine): string {
  const { find, remedy } = TEST_BROWSERS[engine];
  const path = find();
  const problem = `${engine} was not found. ${remedy}`;
  if (!path && process.env.CI === 'true') throw new Error(problem);
  base.skip(!path, problem);
  return path;
}

/** Starts each browser when a test first asks for it. */
class Browsers {
  #webkit?: Promise<WebKitDriver>;
  #oldChromium?: Promise<Browser>;

  async withWebKit(use: (tab: WebKitTab) => Promise<void>) {
    const binary = pathOf('WebKit');
    this.#webkit ??= new WebKitDriver().start();
    const tab = await WebKitTab.open(await this.#webkit, binary);
    await use(tab);
    await tab.close();
  }

  async withOldChromium(use: (page: Page) => Promise<void>) {
    const executablePath = pathOf('Chromium 109');
    this.#oldChromium ??= chromium.launch({ executablePath, args: ['--disable-gpu'] });
    const context = await (await this.#oldChromium).newContext();
    await stayOnThisMachine(context);
    await use(await context.newPage());
    await context.close();
  }

  async stop() {
    (await this.#webkit)?.stop();
    await (await this.#oldChromium)?.close();
  }
}

interface EngineFixtures {
  engine: Engine;
  /** A page in `engine`. */
  tab: Tab;
  webkit: WebKitTab;
  oldChromium: Page;
}

export const test = base.extend<EngineFixtures, { browsers: Browsers }>({
  engine: ['WebKit', { option: true }],
  browsers: [
    async ({}, use) => {
      const browsers = new Browsers();
      await use(browsers);
      await browsers.stop();
    },
    { scope: 'worker' },
  ],
  webkit: ({ browsers }, use) => browsers.withWebKit(use),
  oldChromium: ({ browsers }, use) => browsers.withOldChromium(use),
  tab: ({ browsers, engine }, use) =>
    engine === 'WebKit' ? browsers.withWebKit(use) : browsers.withOldChromium((page) => use(new ChromiumTab(page))),
});

export { expect };
