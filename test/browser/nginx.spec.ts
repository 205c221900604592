import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { App, freePort, TOKEN } from '../support/App';
import { png } from '../support/files';
import { expect, test } from '../support/fixtures';
import { pressPublish } from '../support/pressPublish';
import { Nginx } from '../support/services/Nginx';
import { lacksPrograms } from '../support/services/programs';
import { field, formOf, node } from '../support/widgets';

test.skip(lacksPrograms('nginx', 'openssl'), 'nginx is not installed');
test.use({ ignoreHTTPSErrors: true });

let nginx: Nginx;
let server: App;
test.afterEach(async () => {
  await nginx?.remove();
  await server?.stop();
});

async function start(options: { path?: string; stripsPath?: boolean }, env = {}) {
  const upstreamPort = await freePort();
  nginx = await new Nginx().serve({ upstreamPort, ...options });
  server = new App({ env: { PUBLIC_URL: nginx.url, POPSMITH_TRUST_PROXY: 'loopback', ...env } });
  server.url = `http://127.0.0.1:${upstreamPort}`;
  await server.start();
}

/** The addresses that were asked of nginx's host and not found there. */
function misses(page: Page) {
  const urls: string[] = [];
  page.context().on('response', (response) => {
    if (response.status() === 404 && !response.url().endsWith('/favicon.ico')) urls.push(response.url());
  });
  return urls;
}

/** Links that lead to nginx's host but out of the server's path. */
const strayLinks = (page: Page) =>
  page
    .locator('a[href]')
    .evaluateAll(
      (links: HTMLAnchorElement[], base) =>
        links.map(({ href }) => href).filter((href) => href.startsWith(location.origin) && !href.startsWith(base)),
      `${nginx.url}/`,
    );

for (const stripsPath of [false, true]) {
  const proxy = stripsPath ? 'takes the path off' : 'passes the path on';

  test(`under a path, behind nginx that ${proxy}, a widget goes from sign-in to an exported lead`, async ({
    page,
    site,
  }) => {
    await start({ path: '/tools/forms', stripsPath });
    const notFound = misses(page);
    const fields = [field('email'), node('SysFileUploadComponent')];
    const id = await server.create(
      formOf(fields, { layout: 'DETACHED', display: { triggers: [{ type: 'delay', seconds: 0.1 }] } }),
    );

    await page.goto(`${nginx.url}/editor.html?widget=${id}`);
    await page.getByLabel('Admin token').fill(TOKEN);
    await page.keyboard.press('Enter');
    await expect(page.frameLocator('iframe[title="Canvas"]').getByLabel('email')).toBeVisible();
    expect(await page.context().cookies()).toMatchObject([{ path: '/tools/forms', secure: true }]);
    await pressPublish(page);
    const snippet = await page.getByRole('dialog', { name: 'Published' }).locator('code').innerText();
    expect(snippet).toContain(`${nginx.url}/embed/${id}.js`);
    expect(await strayLinks(page)).toEqual([]);

    await page.goto(site.page(snippet));
    await page.getByLabel('email').fill('ada@example.com');
    await page.getByLabel('Attachment').setInputFiles(png());
    await page.getByRole('button', { name: 'Send' }).click();
    await expect(page.getByText('Thank you')).toBeVisible();

    await page.goto(`${nginx.url}/widget.html?widget=${id}`);
    await expect(page.getByText('ada@example.com')).toBeVisible();
    expect(await strayLinks(page)).toEqual([]);
    await page.getByRole('button', { name: 'Export' }).click();
    const download = page.waitForEvent('download');
    await page.getByRole('link', { name: /CSV/ }).first().click();
    expect(readFileSync(await (await download).path(), 'utf8')).toContain('ada@example.com,photo.png');

    await page.goto(nginx.url);
    await expect(page.getByRole('link', { name: 'Test' }).first()).toBeVisible();
    expect(await strayLinks(page)).toEqual([]);
    await page.getByRole('button', { name: 'Sign out' }).click();
    await expect(page).toHaveURL(`${nginx.url}/signin.html`);
    expect(await page.context().cookies()).toEqual([]);
    expect(notFound).toEqual([]);
  });
}

test('through the nginx sample, limits are the server’s own, and a visitor cannot choose an address', async ({
  request,
}) => {
  await start({}, { POPSMITH_RATE_LIMIT: '3' });
  const id = await server.publish(formOf([field('note'), field('cv', {}, { component: 'SysFileUploadComponent' })]));
  const visitors = `${nginx.url}/api/public/widgets/${id}`;
  const file = { name: 'cv.txt', mimeType: 'text/plain', buffer: Buffer.alloc(5 * 2 ** 20, 'a') };
  expect((await request.post(`${visitors}/uploads?field=cv`, { multipart: { file } })).status()).toBe(201);

  const submit = (note: string, headers = {}) =>
    request.post(`${visitors}/submissions`, { headers, data: { submissionId: crypto.randomUUID(), data: { note } } });
  const tooLarge = await submit('a'.repeat(300_000));
  expect(await tooLarge.json()).toMatchObject({ status: 413, limit: 'submissionBytes' });
  const statuses = [];
  for (const last of [1, 2, 3])
    statuses.push((await submit('Hello', { 'x-forwarded-for': `203.0.113.${last}` })).status());
  expect(statuses).toEqual([201, 201, 429]);
});
