import type { Page } from '@playwright/test';
import type { App } from '../support/App';
import { callApi, emailBox, emailForm, expectReason, pageErrors, sendEmail, stopClock } from '../support/embedding';
import { expect, test } from '../support/fixtures';
import { button, field, text, view, widgetOf } from '../support/widgets';

const ADA = { email: 'ada@example.com' };
const WHOLE = { ...ADA, phone: '555' };

const twoSteps = (rest = {}) =>
  widgetOf(
    [
      view([
        field('email', { required: true, validator: 'EMAIL' }),
        button('Send', 'REQUEST', { viewIndexOnSuccess: 1 }),
      ]),
      view([
        field('phone'),
        button('Finish', 'REQUEST', { viewIndexOnSuccess: 2 }),
        button('Back', 'GO_TO_VIEW', { viewIndex: 0 }),
        button('Skip', 'GO_TO_VIEW', { viewIndex: 2, skipValidation: true }),
      ]),
      view([text('Thank you'), button('Again', 'GO_TO_VIEW', { viewIndex: 0 })]),
    ],
    rest,
  );

const press = (page: Page, name: string) => page.getByRole('button', { name }).click();
const phoneBox = (page: Page) => page.getByRole('textbox', { name: 'phone' });
const expectThanks = (page: Page) => expect(page.getByText('Thank you')).toBeVisible();
const leadsOf = async (app: App, id: string) => (await app.json('GET', `/api/widgets/${id}/submissions`)).items;

async function finish(page: Page) {
  await phoneBox(page).fill('555');
  await press(page, 'Finish');
}

/** The bodies of the submissions that the page sends from now on. */
function watchSubmissions(page: Page) {
  const bodies = [];
  page.on('request', (request) => request.url().endsWith('/submissions') && bodies.push(request.postDataJSON()));
  return bodies;
}

test('two steps and a correction between them make one lead', async ({ app, show, page }) => {
  const id = await show(twoSteps());
  const sent = watchSubmissions(page);
  await sendEmail(page, 'ada@exmaple.org');
  await press(page, 'Back');
  await sendEmail(page);
  await finish(page);
  await expectThanks(page);
  expect(await app.leads(id)).toEqual([WHOLE]);
  expect(sent.map(({ isOpen }) => isOpen)).toEqual([true, true, false]);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test('one who skips or closes is kept and said to be done, and the next person is a new lead', async ({
  app,
  show,
  page,
}) => {
  const id = await show(twoSteps({ layout: 'DETACHED' }));
  const sent = watchSubmissions(page);
  await sendEmail(page);
  await press(page, 'Skip');
  await press(page, 'Again');
  await sendEmail(page, 'bo@example.com');
  await expect(phoneBox(page)).toBeVisible();
  await page.keyboard.press('Escape');
  await expect.poll(() => sent.map(({ isOpen }) => isOpen)).toEqual([true, false, true, false]);
  await callApi(page, 'open', id);
  await sendEmail(page, 'cy@example.com');
  await finish(page);
  await expectThanks(page);
  expect(await app.leads(id)).toEqual([ADA, { email: 'bo@example.com' }, { email: 'cy@example.com', phone: '555' }]);
});

test('a second step that waits over a reload is not undone by the first one, corrected', async ({
  app,
  show,
  page,
}) => {
  await stopClock(page);
  const id = await show(twoSteps());
  await sendEmail(page, 'ada@exmaple.org');
  await expect(phoneBox(page)).toBeVisible();
  await page.route('**/submissions', (route) => route.abort());
  await finish(page);
  await expect(page.getByRole('alert')).toBeVisible();
  await page.reload();
  await expect(emailBox(page)).toHaveValue('ada@exmaple.org');
  await page.unrouteAll();
  await sendEmail(page);
  await expect(phoneBox(page)).toHaveValue('555');
  expect(await app.leads(id)).toEqual([WHOLE]);
});

test('the same first step on a later page goes on with its lead, unless that was deleted', async ({
  app,
  show,
  page,
}) => {
  const id = await show(twoSteps());
  const beginAgain = async (email?: string) => {
    await page.reload();
    await sendEmail(page, email);
    await expect(phoneBox(page)).toBeVisible();
  };
  await beginAgain();
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain('ada');
  await beginAgain();
  await finish(page);
  await expectThanks(page);
  expect(await app.leads(id)).toEqual([WHOLE]);

  await beginAgain('bo@example.com');
  await beginAgain('cy@example.com');
  await app.json('DELETE', `/api/widgets/${id}/submissions?email=cy@example.com`);
  await beginAgain('cy@example.com');
  await finish(page);
  await expectThanks(page);
  expect(await app.leads(id)).toEqual([WHOLE, { email: 'bo@example.com' }, { email: 'cy@example.com', phone: '555' }]);
});

test.describe('the source', () => {
  const CAMPAIGN = '?utm_source=news&token=private&utm_campaign=green+tea#private';
  const onOffers = (display = {}) => emailForm('DETACHED', { targeting: { urls: ['/offers'] }, ...display });

  /** Lands on a page where the widget does not show, and signs up on the next. Answers all that was stored or sent. */
  async function visit({ app, site, page }, id: string, head = '') {
    const offers = site.page(app.snippet(id), { path: '/offers', head });
    await page.goto(
      site.page(`<a href="${offers}?cart=private">On</a>${app.snippet(id)}`, { path: '/', head }) + CAMPAIGN,
    );
    await expectReason(page, id, 'url-not-targeted');
    const stored = await page.evaluate(() => ({ ...localStorage }));
    const sent = watchSubmissions(page);
    await page.getByRole('link').click();
    await sendEmail(page);
    await expectThanks(page);
    return { stored, sent, source: (await leadsOf(app, id))[0].source };
  }

  test('has the landing page’s UTM values and no others, and shows in the admin pages', async ({
    app,
    site,
    page,
    openAdmin,
  }) => {
    await page.setViewportSize({ width: 390, height: 800 });
    const id = await app.publish(onOffers());
    const seen = await visit({ app, site, page }, id);
    expect(seen.source).toEqual({
      page: `${site.url}/offers`,
      referrer: `${site.url}/`,
      device: 'mobile',
      utm: { source: 'news', campaign: 'green tea' },
    });
    expect(JSON.stringify(seen)).not.toContain('private');

    await openAdmin(`/widget.html?widget=${id}#leads`);
    await expect(page.getByRole('cell', { name: 'news / green tea' })).toBeVisible();
    await press(page, 'Details');
    await expect(page.getByText(`${site.url}/offers`, { exact: true })).toBeVisible();
  });

  test('keeps the landing page only with consent, where the widget waits for it', async ({ app, site, page }) => {
    const widget = onOffers({ requireConsent: true });
    const without = await visit({ app, site, page }, await app.publish(widget));
    expect([without.stored, without.source.utm]).toEqual([{}, {}]);
    const consent = `<script>Popsmith = [['consent', true]]</script>`;
    expect((await visit({ app, site, page }, await app.publish(widget), consent)).source.utm.source).toBe('news');
  });

  test('is neither kept nor sent where it is switched off', async ({ app, site, page }) => {
    const seen = await visit({ app, site, page }, await app.publish({ ...onOffers(), leads: { source: false } }));
    expect([seen.stored, seen.source, seen.sent[0].source]).toEqual([{}, null, undefined]);
  });
});

test.describe('the proof of work', () => {
  const guarded = { leads: { proofOfWork: true } };

  test('is done once for both steps, on a page without WebCrypto', async ({ app, site, page }) => {
    const id = await app.publish(twoSteps(guarded));
    const errors = pageErrors(page);
    const sent = watchSubmissions(page);
    const head = '<script>delete Crypto.prototype.subtle; delete Crypto.prototype.randomUUID</script>';
    await page.goto(site.page(app.snippet(id), { head }));
    await sendEmail(page);
    await finish(page);
    await expectThanks(page);
    expect([await app.leads(id), errors]).toEqual([[WHOLE], []]);
    expect(sent.map(({ proof }) => proof.number)).toEqual([expect.any(Number), sent[0].proof.number]);
  });

  test('that is refused is done again, and a waiting lead gets one on the next page', async ({ app, show, page }) => {
    await stopClock(page);
    const id = await show({ ...emailForm('BUILT_IN'), ...guarded });
    await page.route('**/api/public/**', (route) => route.abort());
    await sendEmail(page);
    await expect(page.getByRole('alert')).toBeVisible();
    await page.unrouteAll();
    const foreign = await app.json('GET', `/api/public/widgets/${await app.publish(twoSteps(guarded))}/challenge`);
    const headers = { 'access-control-allow-origin': '*' };
    await page.route('**/challenge', (route) => route.fulfill({ json: foreign, headers }));
    const sent = watchSubmissions(page);
    await page.reload();
    await expect.poll(() => app.leads(id)).toEqual([ADA]);
    expect(sent.map(({ proof }) => proof.salt === foreign.salt)).toEqual([true, false]);
  });

  test('is switched on in the editor, and only then is its code loaded', async ({ app, page, openAdmin }) => {
    const id = await app.publish(emailForm('BUILT_IN'));
    const script = async () => (await app.request('GET', `/embed/${id}.js`)).text();
    expect(await script()).not.toContain('maxnumber');
    await openAdmin(`/editor.html?widget=${id}`);
    await page.getByRole('tab', { name: 'Display' }).click();
    await page.getByText('Privacy', { exact: true }).click();
    await page.getByRole('switch', { name: 'Keep where leads came from' }).uncheck();
    await page.getByText('Spam', { exact: true }).click();
    await page.getByRole('switch', { name: 'Invisible spam check' }).check();
    await page.getByRole('button', { name: 'Publish' }).click();
    await expect.poll(script).toContain('maxnumber');
    expect(await script()).not.toContain('document.referrer');
  });
});
