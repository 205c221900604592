import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { emailForm } from '../support/embedding';
import { expect, test } from '../support/fixtures';

const firefox =
  process.env.FIREFOX_PATH ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['firefox-esr', 'firefox'].map((name) => join(folder, name)))
    .find((path) => existsSync(path));

test('in Firefox a visitor opens a popup, is refused in German, corrects and sends', async ({ app, site }) => {
  if (!firefox) console.warn('SKIPPED: the Firefox test. Install firefox-esr, or set FIREFOX_PATH.');
  test.skip(!firefox, 'Firefox was not found');
  test.slow();
  const widget = emailForm('DETACHED', { triggers: [{ type: 'click', selector: '#offer' }] }, 'Join <b>today</b>');
  const id = await app.publish({ ...widget, translations: { de: {} } });
  const browser = await puppeteer.launch({
    browser: 'firefox',
    protocol: 'webDriverBiDi',
    executablePath: firefox,
    timeout: 120_000,
  });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    const errors: unknown[] = [];
    page.on('pageerror', (error) => errors.push(error));
    const policy = `default-src 'none'; img-src 'self'; script-src ${app.url}; connect-src ${app.url}; require-trusted-types-for 'script'`;
    const headers = { 'content-security-policy': policy };
    await page.goto(site.page(`<button id="offer">Offer</button>${app.snippet(id)}`, { lang: 'de', headers }));
    await page.evaluate(() =>
      document.addEventListener('keydown', (event) => event.key === 'a' && event.preventDefault(), true),
    );

    await page.click('#offer');
    const email = (await page.waitForSelector('>>> input[name=email]', { visible: true }))!;
    expect(await page.$eval('>>> b', (bold) => bold.textContent)).toBe('today');
    await email.type('ada@');
    await email.press('Enter');
    await page.waitForSelector('::-p-text(E-Mail-Adresse)', { visible: true });
    await page.keyboard.type('example.com\n');
    await page.waitForSelector('::-p-text(Thank you)', { visible: true });
    expect(await app.leads(id)).toEqual([{ email: 'ada@example.com' }]);

    await page.keyboard.press('Escape');
    await page.waitForFunction((id) => Popsmith.explain(id).reason === 'closed', {}, id);
    expect(await page.evaluate(() => document.activeElement?.id)).toBe('offer');
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
