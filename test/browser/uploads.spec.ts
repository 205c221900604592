import type { Page } from '@playwright/test';
import { EventEmitter, once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { text as readText } from 'node:stream/consumers';
import { fileOf, pdf, png } from '../support/files';
import { expect, expectAccessible, test } from '../support/fixtures';
import { button, field, formOf, text, view, widgetOf } from '../support/widgets';

const upload = (files = {}, validation = {}, content = {}, control = {}) =>
  field('cv', validation, {
    component: 'SysFileUploadComponent',
    control: { files, ...control },
    content: { label: 'Your CV', ...content },
  });

const choose = (page: Page, ...files) => page.getByLabel('Your CV').setInputFiles(files);
const send = (page: Page) => page.getByRole('button', { name: 'Send' }).click();
const thanks = (page: Page) => page.getByText('Thank you');
const uploaded = (page: Page) => page.locator('li[data-state=done]');
const namesIn = (leads) => leads.map(({ cv }) => cv?.map(({ name }) => name));

function requestsTo(page: Page, pattern: RegExp) {
  const urls: string[] = [];
  page.on(
    'request',
    (request) => request.method() === 'POST' && pattern.test(request.url()) && urls.push(request.url()),
  );
  return urls;
}

test('with default props and a strict CSP, a file chosen by keyboard reaches the admin', async ({
  app,
  page,
  show,
}) => {
  const csp = `default-src 'none'; script-src ${app.url}; connect-src ${app.url}; require-trusted-types-for 'script'`;
  const errors: string[] = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  const id = await show(formOf([{ id: 'file', name: 'SysFileUploadComponent' }]), {
    headers: { 'content-security-policy': csp },
  });
  await expect(page.getByLabel('Attachment')).toHaveAccessibleDescription(/Up to 10 MB/);
  const chooser = page.waitForEvent('filechooser');
  await page.keyboard.press('Tab');
  await expect(page.getByLabel('Attachment')).toBeFocused();
  await page.keyboard.press('Enter');
  const photo = png();
  await (await chooser).setFiles(photo);
  await expect(uploaded(page).locator('canvas')).toBeVisible();
  expect(errors).toEqual([]);
  await expectAccessible(page);
  await send(page);
  await expect(thanks(page)).toBeVisible();

  const [{ attachment }] = await app.leads(id);
  expect(attachment).toEqual([
    { id: expect.any(String), name: 'photo.png', size: photo.buffer.length, type: 'image/png' },
  ]);
  const download = await app.request('GET', `/api/widgets/${id}/uploads/${attachment[0].id}`);
  expect(Buffer.from(await download.arrayBuffer())).toEqual(photo.buffer);
});

test('a submit at 20% of an upload waits for the file', async ({ app, page, site }) => {
  const size = 10_000_000;
  const id = await app.publish(formOf([upload({ accept: '.pdf' })]));
  // The widget talks to where its script came from: here a proxy that stops an upload after a fifth.
  const line = new EventEmitter();
  const stopped = once(line, 'stopped');
  const routes = ['uploads', 'submissions', 'events'].map((route) => `/api/public/widgets/${id}/${route}`);
  for (const path of [`/embed/${id}.js`, ...routes])
    site.route(path, async (request, response) => {
      const onward = httpRequest(
        app.url + request.url,
        { method: request.method, headers: request.headers },
        (answer) => answer.pipe(response.writeHead(answer.statusCode!, answer.headers)),
      );
      let passed = 0;
      for await (const chunk of request) {
        onward.write(chunk);
        if ((passed += chunk.length) > size / 5 && line.emit('stopped')) await once(line, 'open');
      }
      onward.end();
    });
  const submissions = requestsTo(page, /submissions/);
  await page.goto(site.page(`<script src="/embed/${id}.js"></script>`));
  await choose(page, pdf('SCAN.PDF', size));
  await stopped;
  await expect.poll(() => page.getByRole('progressbar').evaluate((bar) => bar.value)).toBeGreaterThan(0.19);

  await send(page);
  await expect(page.locator('[aria-busy=true]').first()).toBeVisible();
  await expectAccessible(page);
  expect(submissions).toEqual([]);
  line.emit('open');
  await expect(thanks(page)).toBeVisible();
  expect(await app.leads(id)).toMatchObject([{ cv: [{ name: 'SCAN.PDF', size, type: 'application/pdf' }] }]);
});

test('a failing upload keeps the answers and offers a retry', async ({ app, page, show }) => {
  const id = await show(formOf([field('city'), upload({ uploadOn: 'submit' })]));
  const uploads = requestsTo(page, /uploads/);
  await page.route(/\/uploads/, (route) => route.abort());
  await page.getByLabel('city').fill('Lviv');
  await choose(page, pdf());
  await expect(page.locator('li[data-state=waiting]')).toBeVisible();
  expect(uploads).toEqual([]);
  await send(page);
  await expect(page.getByLabel('Your CV')).toHaveAccessibleDescription(/The upload failed/);
  await expect(page.getByLabel('city')).toHaveValue('Lviv');
  expect(await app.leads(id)).toEqual([]);
  await expectAccessible(page);

  await page.unroute(/\/uploads/);
  await page.getByRole('button', { name: 'Try again: scan.pdf' }).click();
  await expect(uploaded(page)).toBeVisible();
  await expect(page.getByText('The upload failed')).toBeHidden();
  await send(page);
  await expect(thanks(page)).toBeVisible();
  expect(await app.leads(id)).toMatchObject([{ city: 'Lviv', cv: [{ name: 'scan.pdf' }] }]);
});

test('a file that breaks a limit is named, is not sent, and stops the form until it goes', async ({
  app,
  page,
  show,
}) => {
  const files = {
    multiple: true,
    accept: 'PDF, png',
    maxMegabytes: 0.5,
    minKilobytes: 0.05,
    dimensions: { ratio: '4:3', minWidth: 20, minHeight: 10 },
  };
  const id = await show(formOf([upload(files)]));
  const uploads = requestsTo(page, /uploads\?/);
  const refused = [
    [fileOf('notes.txt', 'x'.repeat(100)), 'This type of file is not accepted'],
    [pdf('big.pdf', 600_000), 'The file is larger than 512 kB'],
    [pdf('tiny.pdf', 20), 'The file is smaller than'],
    [fileOf('empty.pdf', ''), 'The file is empty'],
    [png('square.png', 30, 30), 'The image does not have the required size'],
    [fileOf('fake.pdf', 'x'.repeat(100), 'application/pdf'), 'This type of file is not accepted'],
  ] as const;
  await expect(page.getByLabel('Your CV')).toHaveAccessibleDescription(
    /PDF, PNG · Up to 512 kB · .≥ 20 × 10 px. · 4:3/,
  );
  await choose(page, png(), ...refused.map(([file]) => file));
  for (const [{ name }, reason] of refused)
    await expect(page.getByRole('listitem').filter({ hasText: name })).toContainText(reason);
  // Only the server can tell that the last is no PDF.
  expect(uploads).toHaveLength(2);
  await send(page);
  await expect(page.getByLabel('Your CV')).toBeFocused();
  expect(await app.leads(id)).toEqual([]);

  for (const [{ name }] of refused) await page.getByRole('button', { name: `Remove: ${name}` }).click();
  await send(page);
  await expect(thanks(page)).toBeVisible();
  expect(namesIn(await app.leads(id))).toEqual([['photo.png']]);
});

test('dropped files are counted, uploaded by a button, and sent in the chosen order', async ({ app, page, show }) => {
  const content = { sortable: true, view: 'gallery' };
  const id = await show(formOf([upload({ multiple: true, uploadOn: 'button' }, { maxItems: 3 }, content)]));
  const uploads = requestsTo(page, /uploads\?/);
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    for (const name of 'abcd') transfer.items.add(new File([name], `${name}.txt`, { type: 'text/plain' }));
    return transfer;
  });
  await page.getByText('Drop files here').dispatchEvent('drop', { dataTransfer });
  await expect(page.getByText('At most 3 allowed')).toBeVisible();
  await page.getByRole('button', { name: 'Remove: d.txt' }).click();
  await expect(page.getByText('At most 3 allowed')).toBeHidden();
  expect(uploads).toEqual([]);
  await page.getByRole('button', { name: 'Upload', exact: true }).click();
  await expect(uploaded(page)).toHaveCount(3);

  const down = page.getByRole('button', { name: 'Move down: a.txt' });
  await down.focus();
  for (let presses = 0; presses < 3; presses++) await page.keyboard.press('Enter');
  await expect(down).toBeFocused();
  await expect(uploaded(page)).toContainText(['b.txt', 'c.txt', 'a.txt']);
  await uploaded(page).nth(1).dragTo(uploaded(page).first());
  await expectAccessible(page);
  await send(page);
  await expect(thanks(page)).toBeVisible();
  expect(namesIn(await app.leads(id))).toEqual([['c.txt', 'b.txt', 'a.txt']]);
});

for (const softRemove of [false, true])
  test(`replacing and removing a file ${softRemove ? 'softly tells nobody' : 'tells the server'}`, async ({
    app,
    page,
    show,
  }) => {
    const id = await show(formOf([upload({ softRemove })]));
    const removals = requestsTo(page, /remove$/);
    for (const name of ['one.pdf', 'two.pdf']) {
      await choose(page, pdf(name));
      await expect(uploaded(page)).toHaveText([new RegExp(name)]);
    }
    await page.getByRole('button', { name: 'Remove: two.pdf' }).click();
    await expect(page.getByLabel('Your CV')).toBeFocused();
    await send(page);
    await expect(thanks(page)).toBeVisible();
    expect(removals).toHaveLength(softRemove ? 0 : 2);
    expect(namesIn(await app.leads(id))).toEqual([[]]);
  });

test('a file that the server no longer has is sent again at the next try', async ({ app, page, show }) => {
  const id = await show(formOf([upload()]));
  const answer = page.waitForResponse(/uploads\?/);
  await choose(page, pdf());
  const { id: fileId } = await (await answer).json();
  await fetch(`${app.url}/api/public/widgets/${id}/uploads/${fileId}/remove`, { method: 'POST' });
  await send(page);
  await expect(page.getByText('The upload failed')).toBeVisible();
  await send(page);
  await expect(thanks(page)).toBeVisible();
  expect(namesIn(await app.leads(id))).toEqual([['scan.pdf']]);
});

test('a file from the first step stays with the lead that the second step adds to', async ({ app, page, show }) => {
  const id = await show(
    widgetOf([
      view([upload(), button('Next', 'SUBSCRIBE_CONTACT', { viewIndexOnSuccess: 1 })]),
      view([field('city'), button('Send', 'SUBSCRIBE_CONTACT', { viewIndexOnSuccess: 2 })]),
      view([text('Thank you')]),
    ]),
  );
  await choose(page, pdf());
  await page.getByRole('button', { name: 'Next' }).click();
  await page.getByLabel('city').fill('Lviv');
  await send(page);
  await expect(thanks(page)).toBeVisible();
  expect(await app.leads(id)).toMatchObject([{ city: 'Lviv', cv: [{ id: expect.any(String), name: pdf().name }] }]);
});

test("a field's own endpoints get the files and parameters, and may refuse a removal", async ({
  app,
  page,
  site,
  show,
}) => {
  const calls: string[] = [];
  let removeStatus = 500;
  const endpoint = (path: string, answer: () => [number, string?]) =>
    site.route(path, async (request, response) => {
      const parts = [...(await readText(request)).matchAll(/; name="(\w+)".*\r\n(?:.+\r\n)?\r\n(.*)/g)];
      calls.push(`${request.method} ${path} ${parts.map(([, name, value]) => `${name}=${value}`).join(' ')}`);
      const [status, body] = answer();
      response.writeHead(status).end(body);
    });
  const files = {
    multiple: true,
    uploadEndpoint: { url: endpoint('/store', () => [200, '{"tmp":"y8.txt"}']), method: 'PATCH' },
    removeEndpoint: endpoint('/forget', () => [removeStatus]),
    params: { team: 'sales' },
  };
  const id = await show(formOf([upload(files, {}, { fileUrl: '/files/' }, { defaultValue: ['old.pdf'] })]));
  await expect(page.getByRole('link', { name: 'old.pdf' })).toHaveAttribute('href', '/files/old.pdf');
  await choose(page, fileOf('new.txt', 'hello'));
  await expect(uploaded(page)).toHaveCount(2);

  const remove = page.getByRole('button', { name: 'Remove: old.pdf' });
  await remove.click();
  await expect(page.getByText('The file could not be removed')).toBeVisible();
  removeStatus = 204;
  await remove.click();
  await expect(remove).toBeHidden();
  await send(page);
  await expect(thanks(page)).toBeVisible();
  const removal = `POST /forget team=sales formKey=${id} path=cv file=old.pdf`;
  expect(calls).toEqual([`PATCH /store team=sales formKey=${id} path=cv file=hello`, removal, removal]);
  expect(await app.leads(id)).toMatchObject([{ cv: [{ name: 'new.txt', ref: 'y8.txt', size: 5 }] }]);
});
