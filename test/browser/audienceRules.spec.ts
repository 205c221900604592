import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { extract } from 'tar';
import { App } from '../support/App';
import { REPO } from '../support/cli';
import {
  callApi,
  emailBox,
  emailForm,
  expectReason,
  pageErrors,
  reasonOf,
  sendEmail,
  stopClock,
} from '../support/embedding';
import { expect, test } from '../support/fixtures';
import { siteWith } from '../support/sites';
import { button, field, text, view, widgetOf } from '../support/widgets';

const popup = (display: object, heading?: string) => emailForm('DETACHED', display, heading);
const inOrder = (scripts: string) => scripts.replaceAll(' async', '');
const TALL = '<div style="height:6000px"></div>';
const WAITING = 'waiting-for-trigger';
/** Longer than the loader takes to notice a change. */
const A_MOMENT = 300;

const blockStorage = (page: Page) =>
  page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    }),
  );

test('with all its triggers a widget waits for the last, and leaving counts only then', async ({ app, site, page }) => {
  await stopClock(page);
  const triggers = [
    { type: 'delay', seconds: 10 },
    { type: 'exitIntent', touch: true },
    { type: 'click', selector: 'h1' },
  ];
  const id = await app.publish(popup({ triggers, triggerMode: 'all' }));
  const idleTriggers = [
    { type: 'inactivity', seconds: 20 },
    { type: 'delay', seconds: 30 },
  ];
  const idle = await app.publish(popup({ triggers: idleTriggers, triggerMode: 'all' }, 'Idle'));
  const leave = async () => {
    await page.mouse.move(300, 300);
    await page.mouse.move(300, -5);
  };
  await page.goto(site.page(`<h1>Shop</h1>${app.snippet(id)}`));
  await leave();
  await page.clock.runFor(10_000);
  expect(await reasonOf(page, id)).toBe(WAITING);
  await leave();
  await expect(emailBox(page)).toBeVisible();
  await page.reload();
  await page.getByText('Shop').click();
  await expect(emailBox(page)).toBeVisible();

  await page.goto(site.page(app.snippet(idle)));
  await page.clock.runFor(25_000);
  await page.keyboard.press('a');
  await page.clock.runFor(19_000);
  expect(await reasonOf(page, idle)).toBe(WAITING);
  await page.clock.runFor(1000);
  await expect(page.getByText('Idle')).toBeVisible();
});

test.describe('on a phone in German', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 700 }, locale: 'de-AT' });

  test('a flick up the page is leaving, and the history is left alone', async ({ app, site, page }) => {
    await stopClock(page);
    const id = await app.publish(
      popup({ triggers: [{ type: 'exitIntent', touch: true }], targeting: { languages: ['de'] } }),
    );
    const french = await app.publish(popup({ targeting: { languages: ['fr', 'de-CH'] } }));
    await page.goto(site.page(TALL + app.snippet(id) + app.snippet(french)));
    await expectReason(page, french, 'language-not-targeted');
    const entries = await page.evaluate(() => history.length);
    const input = await page.context().newCDPSession(page);
    /** A finger that moves the page up by 480 px, in six moves so many milliseconds apart. */
    const swipe = async (pause: number) => {
      const touch = (type: string, ...ys: number[]) =>
        input.send('Input.dispatchTouchEvent', { type, touchPoints: ys.map((y) => ({ x: 200, y })) });
      await touch('touchStart', 100);
      for (let y = 180; y <= 580; y += 80) {
        const before = await page.evaluate(() => window.heard);
        await touch('touchMove', y);
        await expect.poll(() => page.evaluate(() => window.heard), { intervals: [10] }).toBeLessThan(before);
        await page.clock.runFor(pause);
      }
      await touch('touchCancel');
    };
    const jumpTo = async (y: number) => {
      await page.evaluate((y) => scroll(0, y), y);
      await expect.poll(() => page.evaluate(() => window.heard)).toBe(y);
    };
    await page.evaluate(() => addEventListener('scroll', () => (window.heard = scrollY)));

    await jumpTo(5000);
    await jumpTo(3000);
    await page.clock.runFor(1000);
    await swipe(200);
    expect(await reasonOf(page, id)).toBe(WAITING);
    await swipe(20);
    await expect(emailBox(page)).toBeVisible();
    expect(await page.evaluate(() => [history.length, history.state])).toEqual([entries, null]);
  });
});

test('pages, time and hours add up over a visit, with a router and without storage too', async ({
  app,
  site,
  page,
}) => {
  // It is a Saturday, at noon.
  await stopClock(page);
  const targeting = {
    urls: ['/offer'],
    minPages: 3,
    minSeconds: 60,
    hours: { days: ['sat'], from: '12:00', until: '12:02' },
  };
  const id = await app.publish(popup({ targeting }));
  const [home, offer] = ['/home', '/offer'].map((path) => site.page(app.snippet(id), { path }));
  const route = async (path: string) => {
    await page.evaluate((path) => history.pushState(null, '', path), path);
    await page.clock.runFor(A_MOMENT);
  };
  await page.goto(home);
  await page.clock.runFor(40_000);
  await page.goto(offer);
  await route('?sort=price');
  expect(await reasonOf(page, id)).toBe('too-few-pages');
  await page.reload();
  await page.clock.runFor(19_000);
  expect(await reasonOf(page, id)).toBe('too-little-time');
  await page.clock.runFor(1000);
  await emailBox(page).fill('ada@');
  await page.clock.runFor(70_000);
  await expect(emailBox(page)).toHaveValue('ada@');
  await page.reload();
  await expectReason(page, id, 'outside-hours');

  await page.clock.setSystemTime(new Date('2031-03-08T11:58'));
  await page.reload();
  await page.clock.fastForward('02:01');
  await expectReason(page, id, 'too-few-pages');

  await blockStorage(page);
  await page.goto(home);
  await route('/basket');
  await route('/offer');
  expect(await reasonOf(page, id)).toBe('too-little-time');
  await page.clock.runFor(60_000);
  await expect(emailBox(page)).toBeVisible();
});

test('values of the page bring a widget, show in it as text, and take it away', async ({ app, site, page }) => {
  await stopClock(page);
  const errors = pageErrors(page);
  const values = [
    { name: 'ecommerce.value', operator: '>=', value: 50 },
    { name: 'plan', operator: '!=', value: 'pro' },
  ];
  const id = await app.publish(
    popup({ targeting: { values } }, 'Hi {{page.user.name|you}}, <b>{{page.ecommerce.value}}</b> € it is'),
  );
  const head = `<script>window.Popsmith = [['set', { plan: 'pro' }]]; dataLayer = [{ ecommerce: { value: 80 } }]</script>`;
  const url = site.page(app.snippet(id), { head });
  const inPage = async (change: () => unknown) => {
    await page.evaluate(change);
    await page.clock.runFor(A_MOMENT);
  };
  await page.goto(url);
  await expectReason(page, id, 'value-not-matched');
  await inPage(() => Popsmith.set('plan', 'free'));
  await expect(page.getByText('Hi you, 80 € it is')).toBeVisible();
  await inPage(() => {
    Popsmith.set({ user: { name: '<img src=x onerror=alert(1)>' } });
    dataLayer.push({ ecommerce: null }, { event: 'add_to_cart', ecommerce: { value: '99.90' } }, { event: 'scroll' });
  });
  await expect(page.getByText('Hi <img src=x onerror=alert(1)>, 99.90 € it is')).toBeVisible();
  await inPage(() => dataLayer.push({ ecommerce: null }));
  expect(await reasonOf(page, id)).toBe('value-not-matched');
  await expect(emailBox(page)).toHaveCount(0);

  await inPage(() => dataLayer.push({ 0: 'event', 1: 'view_cart', 2: { 'ecommerce.value': 60 } }));
  await page.getByRole('button', { name: 'Close' }).click();
  await expectReason(page, id, 'closed');
  await inPage(() => Popsmith.set('plan', 'pro'));
  await inPage(() => Popsmith.set('plan', null));
  expect(await reasonOf(page, id)).toBe('closed');

  // The page opens it in the same breath, before the loader has looked, and its own sign-up does not take it away.
  await page.goto(url);
  await callApi(page, 'push', ['set', 'plan', 'free'], ['open', id]);
  await page.clock.runFor(A_MOMENT);
  await sendEmail(page);
  await expect(page.getByText('Thank you')).toBeVisible();
  await inPage(() => Popsmith.set('plan', 'pro'));
  expect(await reasonOf(page, id)).toBe('showing');
  expect(errors).toEqual([]);
});

test('a sign-up through another widget counts on this page and on others, also through 0.1.0', async ({
  site,
  page,
}) => {
  const stored = join(REPO, 'test/storedData/0.1.0');
  const { id: old, json } = JSON.parse(readFileSync(join(stored, 'answers.json'), 'utf8'));
  const app = new App();
  await extract({ file: join(stored, 'data.tar.gz'), cwd: app.dataDir });
  await app.start();
  try {
    await app.json('PUT', `/api/widgets/${old}/origins`, { origins: [] });
    await app.request('DELETE', `/api/widgets/${old}/webhooks/${json[`/api/widgets/${old}/webhooks`].items[0].id}`);
    const careful = await app.publish(emailForm('BUILT_IN', { requireConsent: true }));
    const bar = (targeting: object, words: string) =>
      app.publish(widgetOf([view([text(words)])], { layout: 'FLOATING_BAR', display: { targeting } }));
    const invitation = await bar({ notSignedUp: [old, careful] }, 'Do join');
    const welcome = await bar({ signedUp: [old, careful] }, 'Welcome, {{page.name|member}}');
    const bars = app.snippet(invitation) + app.snippet(welcome);
    const elsewhere = site.page(bars);
    const signUp = async (scripts: string, id: string) => {
      await page.goto(site.page(`<div style="margin-top:200px" data-popsmith="${id}"></div>${inOrder(scripts)}`));
      await sendEmail(page);
      await expect(page.getByText(/Thank you|already subscribed/).first()).toBeVisible();
    };
    const expectMember = async () => {
      await expect(page.getByText('Welcome, member')).toBeVisible();
      await expectReason(page, invitation, 'signed-up-elsewhere');
    };
    await page.goto(elsewhere);
    await expect(page.getByText('Do join')).toBeVisible();
    await expectReason(page, welcome, 'not-signed-up');

    for (const scripts of [app.snippet(old), (await siteWith(app, [old])).snippet]) {
      await signUp(scripts, old);
      await page.goto(elsewhere);
      await expectMember();
      await page.evaluate(() => localStorage.clear());
    }

    await signUp(app.snippet(careful), careful);
    const keys = () => page.evaluate(() => Object.keys(localStorage));
    expect(await keys()).toEqual([]);
    await callApi(page, 'consent', true);
    expect(await keys()).toEqual([`popsmith:${careful}:signedUp`]);
    await callApi(page, 'consent', false);
    expect(await keys()).toEqual([]);

    await blockStorage(page);
    await signUp(app.snippet(old) + bars, old);
    await expectMember();
    // The page API is that of 0.1.0, which had no `set`.
    await callApi(page, 'push', ['set', { name: 'Ada' }]);
    await expect(page.getByText('Welcome, Ada')).toBeVisible();

    await app.request('DELETE', `/api/widgets/${careful}`);
    expect((await app.json('POST', `/api/widgets/${welcome}/publish`)).warnings).toContainEqual(
      expect.objectContaining({ code: 'MISSING_WIDGET', message: expect.stringContaining(careful) }),
    );
  } finally {
    await app.stop();
  }
});

test('the data layer hears of each thing once, with no answers, and only with consent', async ({ app, site, page }) => {
  const steps = [
    view([field('email'), button('Next', 'SUBSCRIBE_CONTACT', { viewIndexOnSuccess: 1 })]),
    view([
      field('city'),
      button('Back', 'GO_TO_VIEW', { viewIndex: 0 }),
      button('Send', 'SUBSCRIBE_CONTACT', { viewIndexOnSuccess: 2 }),
    ]),
    view([text('Thank you')]),
  ];
  const widget = (display: object) => widgetOf(steps, { name: 'Spring', layout: 'DETACHED', display });
  const press = (name: string) => page.getByRole('button', { name }).click();
  const events = () => page.evaluate(() => window.dataLayer);
  const id = await app.publish(widget({ dataLayer: true, requireConsent: true }));
  const { release } = await app.json('GET', `/api/widgets/${id}/publication`);
  const url = site.page(app.snippet(id));
  await page.goto(url);
  await emailBox(page).fill('ada@example.com');
  expect(await events()).toBeUndefined();
  await callApi(page, 'consent', true);
  await callApi(page, 'consent', true);
  for (const name of ['Next', 'Back', 'Next']) await press(name);
  await page.getByLabel('city').fill('Lviv');
  await press('Send');
  await expect(page.getByText('Thank you')).toBeVisible();
  await press('Close');
  const event = (name: string, step: number) => ({
    event: `popsmith_${name}`,
    popsmith_widget_id: id,
    popsmith_widget_name: 'Spring',
    popsmith_release: release,
    popsmith_step: step,
  });
  await expect
    .poll(events)
    .toEqual([event('shown', 1), event('lead', 1), event('step', 2), event('step', 3), event('closed', 3)]);

  await page.goto(url);
  await emailBox(page).fill('bo@example.com');
  await press('Next');
  await press('Close');
  await expectReason(page, id, 'closed');
  expect(await events()).toBeUndefined();

  await app.json('POST', `/api/widgets/${id}/variants`, { name: 'Bold' });
  await app.json('POST', `/api/widgets/${id}/tests`);
  const head = '<script>Math.random = () => 0.1; Popsmith = [["consent"]]</script>';
  for (const snippet of [app.snippet(id), (await siteWith(app, [id])).snippet]) {
    await page.goto(site.page(snippet, { head }));
    await expect.poll(events).toEqual([expect.objectContaining({ event: 'popsmith_shown', popsmith_variant: 'Bold' })]);
  }

  const quiet = await app.publish(widget({}));
  expect(await (await fetch(`${app.url}/embed/${quiet}.js`)).text()).not.toContain('dataLayer');
});
