import type { Page } from '@playwright/test';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { REPO } from '../support/cli';
import { expect, expectAccessible, test } from '../support/fixtures';
import { field, formOf, node, text, view, widgetOf } from '../support/widgets';

interface Use {
  children?: object[];
  /** Exercised inside this parent's case. */
  within?: string;
  use?(page: Page): Promise<unknown>;
  stored?: object;
}

const today = new Date().toLocaleDateString('sv');
const sees = (words: string) => (page: Page) => expect(page.getByText(words)).toBeVisible();
const holding = (name: string, ...contents: string[]) => contents.map((words) => node(name, {}, [text(words)]));

/** How a visitor uses each built-in that was dropped with no props. */
const USES: Record<string, Use> = {
  Text: { use: sees('Your text') },
  Image: { use: (page) => expect(page.locator('[cl-element=image]')).toBeVisible() },
  Container: { children: [text('Inside')], use: sees('Inside') },
  Columns: {
    children: holding('SysColumnComponent', 'Left', 'Right'),
    async use(page) {
      const top = async (words: string) => (await page.getByText(words).boundingBox())!.y;
      expect(await top('Right')).toBe(await top('Left'));
      await page.setViewportSize({ width: 375, height: 700 });
      await expect.poll(async () => (await top('Right')) - (await top('Left'))).toBeGreaterThan(20);
    },
  },
  Column: { within: 'Columns' },
  Input: { use: (page) => page.getByLabel('Your answer').fill('Fern'), stored: { answer: 'Fern' } },
  TextArea: { use: (page) => page.getByLabel('Message').pressSequentially('a\nb'), stored: { message: 'a\nb' } },
  PhoneInput: { use: (page) => page.getByLabel('Phone').fill('202 555 0147'), stored: { phone: '+12025550147' } },
  DropdownInput: {
    use: (page) => page.getByLabel('Your choice').selectOption('Option 2'),
    stored: { choice: 'option_2' },
  },
  RadioGroup: { use: (page) => page.getByLabel('Option 1').press('ArrowDown'), stored: { option: 'option_2' } },
  CheckboxList: { use: (page) => page.getByText('Option 2').click(), stored: { choices: ['option_2'] } },
  Tags: {
    async use(page) {
      await page.getByRole('combobox').fill('option 2');
      await page.keyboard.press('Enter');
      await expect(page.getByRole('button', { name: 'Remove: Option 2' })).toBeVisible();
      await expectAccessible(page);
    },
    stored: { tags: ['option_2'] },
  },
  Address: {
    async use(page) {
      await page.getByLabel('Country').selectOption('Qatar');
      await page.getByLabel('Street address').fill('Al Corniche 1');
      await page.getByLabel('Town or city').fill('Doha');
    },
    stored: { address: { country: 'QA', street: 'Al Corniche 1', city: 'Doha' } },
  },
  Checkbox: { use: (page) => page.getByLabel('Yes, please').press('Space'), stored: { checkbox: true } },
  Consent: { use: (page) => page.getByText('I agree').click(), stored: { consent: true } },
  DataConsent: { use: (page) => page.getByText('I agree').click(), stored: { dataConsentId: true } },
  Date: { use: (page) => page.getByLabel('Date').fill('2031-03-01'), stored: { date: '2031-03-01' } },
  Time: { use: (page) => page.getByLabel('Time').fill('21:30'), stored: { time: '21:30' } },
  DateRange: {
    async use(page) {
      await page.getByLabel('Start').fill('2031-03-01');
      await page.getByLabel('End').fill('2031-03-05');
    },
    stored: { dates: { start: '2031-03-01', end: '2031-03-05' } },
  },
  Matrix: {
    use: (page) =>
      page.getByRole('radiogroup', { name: 'Price' }).getByRole('radio', { name: 'Poor' }).press('ArrowRight'),
    stored: { matrix: { Price: 'Good' } },
  },
  Signature: {
    use: (page) => page.getByLabel('Or type your name').fill('Ada'),
    stored: { signature: [expect.objectContaining({ name: 'signature.png', type: 'image/png' })] },
  },
  RichText: {
    async use(page) {
      await page.getByRole('button', { name: 'Bold' }).click();
      await page.keyboard.type('Hi');
    },
    stored: { story: '<p><strong>Hi</strong></p>' },
  },
  Calendar: { use: (page) => page.locator(`button[value="${today}"]`).press('Enter'), stored: { day: today } },
  Range: { use: (page) => page.getByRole('slider', { name: 'Amount' }).press('ArrowRight'), stored: { amount: 51 } },
  Feedback: { use: (page) => page.getByRole('radio', { name: '4 of 5' }).click(), stored: { rating: 4 } },
  Hidden: { use: (page) => expect(page.locator('sys-hidden')).toBeHidden(), stored: { source: '' } },
  PromoCode: {
    async use(page) {
      await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
      await page.getByRole('button', { name: 'WELCOME10' }).press('Enter');
      await sees('Copied')(page);
      expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('WELCOME10');
    },
  },
  // With no pool there is no draw, and the form is sent as any other.
  WheelOfFortune: { use: (page) => expect(page.getByRole('button', { name: 'Spin' })).toBeVisible() },
  ScratchCard: { use: (page) => expect(page.getByRole('button', { name: 'Scratch to reveal' })).toBeVisible() },
  GiftBox: { use: (page) => expect(page.getByRole('button', { name: /^Box \d$/ })).toHaveCount(3) },
  CountdownTimer: { use: (page) => expect(page.getByRole('timer')).toHaveText(/^00 hours1[34] minutes\d\d second/) },
  Slider: {
    children: holding('SysSlideComponent', 'First', 'Second'),
    async use(page) {
      await expect(page.getByText('Second')).toBeHidden();
      await page.getByRole('button', { name: 'Next' }).press('Enter');
      await expect(page.getByText('Second')).toHaveCSS('visibility', 'visible');
      await expect(page.getByRole('group', { name: '2 of 2' })).toHaveCSS('opacity', '1');
    },
  },
  Divider: { use: (page) => expect(page.getByRole('separator')).toHaveCSS('border-top-width', '1px') },
  Spacer: { use: (page) => expect(page.locator('sys-spacer')).toHaveCSS('height', '24px') },
  Slide: { within: 'Slider' },
  Video: { use: (page) => expect(page.getByRole('button', { name: 'Play' })).toBeDisabled() },
  Social: { use: (page) => expect(page.getByRole('link', { name: 'Instagram' })).toHaveAttribute('href', /instagram/) },
  Tabs: {
    children: holding('SysTabComponent', 'First', 'Second'),
    async use(page) {
      await page.getByRole('tab').last().click();
      await sees('Second')(page);
    },
  },
  Tab: { within: 'Tabs' },
  List: {
    children: [field('guest')],
    use: (page) => page.getByRole('textbox', { name: 'guest' }).fill('Ana'),
    stored: { guests: [{ guest: 'Ana' }] },
  },
  FileUpload: {
    use: (page) =>
      page
        .locator('input[type=file]')
        .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') }),
    stored: { attachment: [expect.objectContaining({ name: 'a.txt' })] },
  },
};

const STRICT = "script-src http://127.0.0.1:*; style-src 'none'; require-trusted-types-for 'script'";

test('every built-in has a case', () => {
  const builtIn = readdirSync(join(REPO, 'packages/components')).flatMap(
    (name) => /^Sys(\w+)Component$/.exec(name)?.[1] ?? [],
  );
  expect([...Object.keys(USES), 'Button'].sort()).toEqual(builtIn.sort());
});

for (const [name, { children, within, use, stored = {} }] of Object.entries(USES)) {
  if (within) continue;
  test(`${name} works with default props, under a strict CSP, and is accessible`, async ({ app, page, show }) => {
    const errors: string[] = [];
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    const widget = widgetOf([view([node(`Sys${name}Component`, {}, children), node('SysButtonComponent')])]);
    const id = await show(widget, { headers: { 'content-security-policy': STRICT } });
    await use!(page);
    await page.getByRole('button', { name: 'Send' }).click();
    await sees('Thank you')(page);
    expect(await app.leads(id)).toEqual([stored]);
    expect(errors).toEqual([]);
    await expectAccessible(page);
  });
}

test('a video loads nothing until it is played, and stops with its view', async ({ page, show }) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.route('https://www.youtube-nocookie.com/**', (route) =>
    route.fulfill({ contentType: 'text/html', body: '' }),
  );
  await show(formOf([node('SysVideoComponent', { content: { url: 'youtu.be/abcdefghi_1', title: 'Tour' } })]));
  await expectAccessible(page);
  expect(requests.filter((url) => !url.includes('127.0.0.1'))).toEqual([]);
  await page.getByRole('button', { name: 'Play: Tour' }).click();
  await expect(page.locator('iframe')).toHaveAttribute('src', /youtube-nocookie.com\/embed\/abcdefghi_1/);
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.locator('iframe')).toHaveCount(0);
});

test('the thank-you view greets the visitor with what they typed, as text', async ({ page, show }) => {
  const widget = formOf([field('first_name')]);
  widget.document.views[1] = view([text('Thanks, {{first_name|friend}}!')]);
  await show(widget);
  await page.getByLabel('first_name').fill('<b>Ana</b>');
  await page.keyboard.press('Enter');
  await sees('Thanks, <b>Ana</b>!')(page);
});
