import type { Page } from '@playwright/test';
import { expect, expectAccessible, test } from '../support/fixtures';
import { field, formOf, options } from '../support/widgets';

async function send(page: Page) {
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByText('Thank you')).toBeVisible();
}

const post = (app, id: string, data: object) =>
  app.request('POST', `/api/public/widgets/${id}/submissions`, { submissionId: crypto.randomUUID(), data });

test.describe('phone', () => {
  const phone = (control = {}) => formOf([field('phone', {}, { component: 'SysPhoneInputComponent', control })]);

  test('every way of writing a UK number is stored alike, and the code shows once', async ({ app, page, show }) => {
    const id = await show(phone());
    for (const typed of ['+44 20 7946 0321', '+44 (0)20 7946 0321', '020 7946 0321']) {
      await page.getByLabel('Country code').selectOption('GB');
      await page.getByLabel('phone').fill(typed);
      await expect(page.locator('.phone span')).toHaveText(typed.startsWith('+') ? 'GB' : 'GB +44');
      await send(page);
      await page.reload();
    }
    expect(await app.leads(id)).toEqual(Array(3).fill({ phone: '+442079460321' }));
  });

  test('the lead arrives when the phone library cannot be fetched', async ({ app, page, show }) => {
    await page.route(/\/embed\/[^/]+\/.+\.js/, (route) => route.abort());
    const id = await show(phone({ country: 'GB' }));
    await page.getByLabel('phone').fill('020 7946');
    await page.keyboard.press('Enter');
    await expect(page.getByText('Enter a valid phone number')).toBeVisible();
    await page.getByLabel('phone').fill('020 7946 0321');
    await send(page);
    expect(await app.leads(id)).toEqual([{ phone: '+442079460321' }]);
  });
});

for (const timezoneId of ['Pacific/Auckland', 'America/Los_Angeles']) {
  test.describe(`in ${timezoneId}`, () => {
    test.use({ timezoneId });

    test('the minimum day is accepted, and is the same day', async ({ app, page, show }) => {
      const limits = { min: '2031-03-01', max: '2031-03-31' };
      const id = await show(
        formOf([
          field('typed', limits, { component: 'SysDateComponent' }),
          field('picked', limits, { component: 'SysCalendarComponent' }),
        ]),
      );
      await page.getByLabel('typed').fill('2031-02-28');
      await page.keyboard.press('Enter');
      await expect(page.getByText('Choose 3/1/2031 or later')).toBeVisible();
      await page.getByLabel('typed').fill('2031-03-01');
      await page.getByRole('button', { name: 'Saturday, March 1, 2031' }).click();
      await send(page);
      expect(await app.leads(id)).toEqual([{ typed: '2031-03-01', picked: '2031-03-01' }]);
    });
  });
}

test('half a date is an error, not an empty answer', async ({ page, show }) => {
  await show(formOf([field('day', {}, { component: 'SysDateComponent' })]));
  await page.getByLabel('day').pressSequentially('0301');
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByText('Enter a valid date')).toBeVisible();
});

test('a German widget reads German numbers in an English browser', async ({ app, page, show }) => {
  const id = await show(
    formOf(
      ['a', 'b'].map((name) => field(`number_${name}`, { validator: 'NUMBER' })),
      { language: 'de' },
    ),
  );
  await page.getByLabel('number_a').pressSequentially('17,2,5');
  await page.getByLabel('number_b').pressSequentially('2.400,75');
  await expect(page.getByLabel('number_a')).toHaveAttribute('aria-invalid', 'true');
  await page.getByLabel('number_a').fill('17,25');
  await send(page);
  expect(await app.leads(id)).toEqual([{ number_a: 17.25, number_b: 2400.75 }]);
});

test('what autofill sets without key events is checked and sent', async ({ app, page, show }) => {
  const id = await show(
    formOf([field('name', { required: true }), field('email', { validator: 'EMAIL' }), field('postcode')]),
  );
  const autofill = (selector: string, value: string) =>
    page.locator(selector).evaluate((input: HTMLInputElement, value) => (input.value = value), value);
  await autofill('[name=name][type=text][autocomplete=name]', 'Ana Silva');
  await autofill('[name=email][type=text][inputmode=email][autocomplete=email]', 'ana@');
  await autofill('[name=postcode][type=text][autocomplete=postal-code]', '00731');
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByText('Enter a valid email address')).toBeVisible();
  await autofill('[name=email]', 'ana@example.com');
  await send(page);
  expect(await app.leads(id)).toEqual([{ name: 'Ana Silva', email: 'ana@example.com', postcode: '00731' }]);
});

test('a long dropdown is searched with the keyboard, inside a popup', async ({ app, page, show }) => {
  const places = [
    ...Array.from({ length: 20 }, (_, index) => `Place ${index}`),
    'Côte d’Ivoire',
    'Dakota',
    'Costa Rica',
  ];
  const dropdown = field(
    'place',
    {},
    { component: 'SysDropdownInputComponent', control: { options: options(...places) } },
  );
  const id = await show(formOf([dropdown], { layout: 'DETACHED' }));
  const search = page.locator('input[role=combobox]');

  await search.fill('Atlantis');
  await expect(page.getByRole('option')).toHaveText(['Nothing found']);
  await page.keyboard.press('Escape');
  await page.keyboard.press('Enter');
  await expect(search).toHaveAccessibleDescription('Choose one of the options');

  await search.fill('CO');
  await expect(page.getByRole('option')).toHaveText(['Côte d’Ivoire', 'Costa Rica']);
  await expectAccessible(page);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(search).toHaveValue('Costa Rica');
  await search.click();
  await page.getByRole('option', { name: 'Place 19' }).click();
  await send(page);
  expect(await app.leads(id)).toEqual([{ place: 'Place 19' }]);
});

test('the server runs each component’s own rules', async ({ app }) => {
  const of = (name: string, control = {}) => field(name, {}, { component: `Sys${name}Component`, control });
  const id = await app.publish(
    formOf([
      of('PhoneInput', { country: 'GB' }),
      of('Date', { withoutYear: true }),
      of('Calendar'),
      of('Range', { step: 5 }),
      of('Feedback'),
      of('Checkbox', { trueValue: 'yes', falseValue: 'no' }),
    ]),
  );
  const bad = { PhoneInput: '020', Date: '--02-30', Calendar: '2031-02-29', Range: 12, Feedback: 6, Checkbox: 'maybe' };
  expect((await (await post(app, id, bad)).json()).errors).toEqual({
    PhoneInput: 'PHONE_IS_INVALID',
    Date: 'DATE_IS_INVALID',
    Calendar: 'DATE_IS_INVALID',
    Range: 'INVALID',
    Feedback: 'OPTION_INVALID',
    Checkbox: 'INVALID',
  });
  const good = {
    PhoneInput: '020 7946 0321',
    Date: '--02-29',
    Calendar: '2032-02-29',
    Range: 15,
    Feedback: 5,
    Checkbox: true,
  };
  await post(app, id, good);
  expect(await app.leads(id)).toEqual([{ ...good, PhoneInput: '+442079460321', Checkbox: 'yes' }]);
});
