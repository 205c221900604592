import { test as base, expect, type BrowserContext, type Page } from '@playwright/test';
import { App, TOKEN } from './App';
import { findViolations } from './runAxe';
import { Site } from './Site';

interface TestFixtures {
  site: Site;
  /** Publishes the widget, opens a page of another origin with its snippet, and returns its id. */
  show(widget: object, page?: Parameters<Site['page']>[1]): Promise<string>;
  /** Opens one of the server's own pages, signed in. */
  openAdmin(path: string): Promise<void>;
}

export const test = base.extend<TestFixtures, { app: App }>({
  /** One server for all the tests of a worker. A test that stops a server starts its own `new App()`. */
  app: [
    async ({}, use) => {
      const app = await new App().start();
      await use(app);
      await app.stop();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  context: async ({ context }, use) => {
    await stayOnThisMachine(context);
    await use(context);
  },
  site: async ({}, use) => {
    const site = await new Site().start();
    await use(site);
    site.stop();
  },
  show: ({ app, site, page }, use) =>
    use(async (widget, options) => {
      const id = await app.publish(widget);
      await page.goto(site.page(`<main>${app.snippet(id)}</main>`, options));
      return id;
    }),
  openAdmin: ({ app, page }, use) =>
    use(async (path) => {
      await signIn(page, app);
      await page.goto(app.url + path);
    }),
});

/** No test may reach beyond this machine, whatever a document names. */
export async function stayOnThisMachine(context: BrowserContext) {
  await context.route(
    ({ protocol, hostname }) => protocol.startsWith('http') && !['127.0.0.1', 'localhost'].includes(hostname),
    (route) => route.abort(),
  );
}

export async function signIn(page: Page, app: App) {
  expect((await page.request.post(`${app.url}/api/session`, { data: { token: TOKEN } })).ok()).toBe(true);
}

export async function expectAccessible(page: Page) {
  expect(await findViolations(page)).toEqual([]);
}

export { expect };
