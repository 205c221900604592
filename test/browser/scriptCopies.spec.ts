import { readFileSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import type { Page } from '@playwright/test';
import { extract } from 'tar';
import { minify } from 'terser';
import { App } from '../support/App';
import { REPO, runCli, tempDir } from '../support/cli';
import { emailBox, emailForm, pageErrors, sendEmail } from '../support/embedding';
import { pdf } from '../support/files';
import { expect, test } from '../support/fixtures';
import type { Site } from '../support/Site';
import { field, formOf, text } from '../support/widgets';

const ADA = { email: 'ada@example.com' };
const LAZY = { triggers: [{ type: 'delay', seconds: 0 }] };

/** As a caching plug-in does it, from the site's server. */
const download = async (app: App, id: string) => (await fetch(`${app.url}/embed/${id}.js`)).text();

function serve(site: Site, path: string, code: string | Buffer) {
  site.route(path, (_, response) => response.writeHead(200, { 'content-type': 'text/javascript' }).end(code));
  return `<script async src="${path}"></script>`;
}

async function expectLead(page: Page, app: App, id: string) {
  await sendEmail(page);
  await expect(page.getByText('Thank you')).toBeVisible();
  expect(await app.leads(id)).toEqual([ADA]);
}

test('a minified copy gets its code, language and phone library from the server, and sends all to it', async ({
  app,
  site,
  page,
}) => {
  const long = Array.from({ length: 600 }, (_, index) => (index * 7919).toString(36)).join(' ');
  const fields = [
    field('email'),
    field('phone', {}, { component: 'SysPhoneInputComponent', control: { country: 'GB' } }),
    field('cv', {}, { component: 'SysFileUploadComponent' }),
  ];
  const translations = { de: { email: { 'content,label': 'email (de)', 'content,placeholder': long } } };
  const id = await app.publish(formOf(fields, { display: LAZY, translations }));
  const path = `/cache/min/1/embed/${id}.js`;
  serve(site, path, (await minify(await download(app, id))).code!);
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  const url = site.page(`<script async src="${path}?ver=7" data-language="de"></script><footer>End</footer>`);
  await page.goto(url);

  await expect(emailBox(page)).toHaveAccessibleName('email (de)');
  expect((await emailBox(page).boundingBox())!.y).toBeLessThan((await page.getByText('End').last().boundingBox())!.y);
  await page.getByRole('textbox', { name: 'phone' }).fill('020 7946 0321');
  await page.getByLabel('cv').setInputFiles(pdf());
  await sendEmail(page);
  await expect(page.getByText('Thank you')).toBeVisible();
  expect(await app.leads(id)).toMatchObject([{ ...ADA, phone: '+442079460321', cv: [{ name: 'scan.pdf' }] }]);
  expect(requests).toContain(`${app.url}/api/public/widgets/${id}/events`);
  expect(requests.join()).toContain('/languages/');
  const toSite = requests.filter((one) => one.startsWith(site.url) && !one.endsWith('favicon.ico'));
  expect(toSite).toEqual([url, `${site.url}${path}?ver=7`]);
});

test('two copies joined with other scripts leave those as they were', async ({ app, site, page }) => {
  const [id, other] = [await app.publish(emailForm('BUILT_IN')), await app.publish(formOf([text('Second')]))];
  const neighbour = '(function () { sloppy = document.currentScript.src })()';
  const joined = [await download(app, id), 'window.first = 1', await download(app, other), neighbour].join('');
  await page.goto(site.page(serve(site, '/cache/all.js', joined)));
  await expect(page.getByText('Second')).toBeVisible();
  expect(await page.evaluate('sloppy')).toBe(`${site.url}/cache/all.js`);
  await emailBox(page).fill(ADA.email);
  await emailBox(page).press('Enter');
  await expect.poll(() => app.leads(id)).toEqual([ADA]);
});

const WAYS = {
  'written into the page': (code) => `<script>${code}</script>`,
  'in a data: address': (code) =>
    `<script defer src="data:text/javascript;base64,${Buffer.from(code).toString('base64')}"></script>`,
  'evaluated by a tag manager': (code) =>
    `<script>setTimeout(() => eval(${JSON.stringify(code).replaceAll('<', '\\x3c')}))</script>`,
};
for (const [way, embed] of Object.entries(WAYS)) {
  test(`a copy works when ${way}`, async ({ app, site, page }) => {
    const errors = pageErrors(page);
    const email = field('email', {}, { content: { label: 'email', placeholder: '<!--<script></script>' } });
    const id = await app.publish(formOf([email]));
    await page.goto(site.page(embed(await download(app, id))));
    await expect(emailBox(page)).toHaveAttribute('placeholder', '<!--<script></script>');
    await expectLead(page, app, id);
    expect(errors).toEqual([]);
  });
}

test('a copy of a split starts its release from the server', async ({ app, site, page }) => {
  const id = await app.publish(emailForm('BUILT_IN', LAZY));
  await app.json('POST', `/api/widgets/${id}/publish`);
  const releases = (await app.json('GET', `/api/widgets/${id}/releases`)).items.map((release) => release.id);
  await app.json('PUT', `/api/widgets/${id}/split`, { releases, share: 0.5 });
  await page.goto(site.page(serve(site, '/cache/min/3f9a.js', await download(app, id))));
  await expectLead(page, app, id);
});

test('a copy of a release that 0.1.0 stored sends to the server', async ({ site, page }) => {
  const sample = `${REPO}/test/storedData/0.1.0`;
  const { id } = JSON.parse(readFileSync(`${sample}/answers.json`, 'utf8'));
  const app = new App();
  await extract({ file: `${sample}/data.tar.gz`, cwd: app.dataDir });
  await app.start();
  try {
    await app.json('PUT', `/api/widgets/${id}/origins`, { origins: [] });
    await page.goto(site.page(serve(site, '/cache/min/old.js', await download(app, id))));
    await sendEmail(page);
    await expect.poll(() => app.leads(id)).toContainEqual(expect.objectContaining(ADA));
  } finally {
    await app.stop();
  }
});

test('a copy of an export, with no folder beside it, fetches its code from the server', async ({ app, site, page }) => {
  const id = await app.publish(emailForm('DETACHED', LAZY));
  const folder = tempDir('export');
  await runCli(['export', id, folder], REPO, { POPSMITH_DATA_DIR: app.dataDir, PUBLIC_URL: app.url });
  const code = readFileSync(`${folder}/${id}.js`, 'utf8');
  await page.goto(site.page(`<script>${code}</script>`));
  await expect(emailBox(page)).toBeVisible();
  await page.goto(site.page(serve(site, `/cache/min/1/widgets/${id}.js`, code)));
  await expectLead(page, app, id);
});

for (const [prefix, passesHeaders] of [
  ['/popsmith', true],
  ['', false],
] as const) {
  test(`behind an unknown proxy at "${prefix}/" the script's own address decides`, async ({ app, site, page }) => {
    const id = await app.publish(emailForm('BUILT_IN'));
    for (const path of [`/embed/${id}.js`, `/api/public/widgets/${id}/submissions`])
      site.route(prefix + path, (request, response) => {
        const passed = passesHeaders ? request.headers : { 'content-type': 'text/plain' };
        const headers = { ...passed, host: new URL(app.url).host };
        const onward = httpRequest(app.url + path, { method: request.method, headers }, (answer) =>
          answer.pipe(response.writeHead(answer.statusCode!, answer.headers)),
        );
        request.pipe(onward);
      });
    await page.route(`${app.url}/**`, (route) => route.abort());
    await page.goto(site.page(`<script async src="${prefix}/embed/${id}.js"></script>`));
    await expectLead(page, app, id);
  });
}
