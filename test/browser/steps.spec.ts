import { expect, expectAccessible, test } from '../support/fixtures';
import { button, field, formOf, node, options, text, view, widgetOf } from '../support/widgets';

const required = { required: true };
const kind = field('kind', required, {
  component: 'SysDropdownInputComponent',
  control: { options: options('business', 'private') },
});
const forBusiness = { conditions: [['kind', 'business']] };
const go = (label, direction) => button(label, 'GO_TO_VIEW', { direction });
const press = (page, name) => page.getByRole('button', { name }).click();

test('a field hidden by its condition is not checked or sent', async ({ app, page, show }) => {
  const id = await show(formOf([kind, field('vat_id', { required: true, minLength: 9 }, forBusiness)]));
  await expect(page.getByLabel('kind')).toBeVisible();
  await expect(page.getByLabel('vat_id')).toBeHidden();
  await page.getByLabel('kind').selectOption('business');
  await page.getByLabel('vat_id').fill('bad');
  await press(page, 'Send');
  await expect(page.getByLabel('vat_id')).toBeFocused();
  await page.getByLabel('kind').selectOption('private');
  await press(page, 'Send');
  await expect(page.getByText('Thank you')).toBeVisible();
  expect(await app.leads(id)).toEqual([{ kind: 'private' }]);
});

const steps = widgetOf([
  view([field('name', required), kind, go('Next', 'next')]),
  view([field('vat_id', required), go('Back', 'back'), go('Next', 'next')], forBusiness),
  view([field('city'), go('Back', 'back'), button('Send', 'REQUEST', { viewIndexOnSuccess: 3 })]),
  view([text('Thank you')]),
]);

test('Enter checks a step and opens the next; only the last sends', async ({ app, page, show }) => {
  const id = await show(steps);
  await page.getByLabel('name').press('Enter');
  await expect(page.getByText('This field is required')).toHaveCount(2);
  await page.getByLabel('kind').selectOption('business');
  await page.getByLabel('name').fill('Ada');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('vat_id')).toBeFocused();
  await page.keyboard.type('GB1');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('city')).toBeFocused();
  expect(await app.leads(id)).toEqual([]);
  await page.keyboard.press('Enter');
  await expect(page.getByText('Thank you')).toBeVisible();
  expect(await app.leads(id)).toEqual([{ name: 'Ada', kind: 'business', vat_id: 'GB1', city: '' }]);
});

test('a step hidden by its condition is skipped both ways, and answers are kept', async ({ app, page, show }) => {
  const id = await show(steps);
  await page.getByLabel('name').fill('Ada');
  await page.getByLabel('kind').selectOption('private');
  await press(page, 'Next');
  await page.getByLabel('city').fill('London');
  await press(page, 'Back');
  await expect(page.getByLabel('name')).toHaveValue('Ada');
  await press(page, 'Next');
  await press(page, 'Send');
  await expect(page.getByText('Thank you')).toBeVisible();
  expect(await app.leads(id)).toEqual([{ name: 'Ada', kind: 'private', city: 'London' }]);
});

test('tabs come and go by condition, mark errors and follow the arrow keys', async ({ app, page, show }) => {
  const tab = (label, children, props = {}) => node('SysTabComponent', { content: { label }, ...props }, children);
  const tabs = node('SysTabsComponent', {}, [
    tab('You', [kind]),
    tab('Company', [field('vat_id', required)], forBusiness),
    tab('More', [field('note')]),
  ]);
  const id = await show(formOf([tabs]));
  const named = (name) => page.getByRole('tab', { name });
  await expect(page.getByRole('tab')).toHaveText(['You', 'More']);
  await page.getByRole('tablist').evaluate((list) => {
    window.heard = [];
    for (const type of ['activate', 'inactivate'])
      list
        .getRootNode()
        .host.addEventListener(type, ({ target }) => window.heard.push(`${type} ${target.getProps().content.label}`));
  });

  await named('You').press('ArrowRight');
  await expect(named('More')).toBeFocused();
  await expect(page.getByLabel('note')).toBeVisible();
  await page.keyboard.press('ArrowRight');
  expect(await page.evaluate(() => window.heard)).toEqual([
    'inactivate You',
    'activate More',
    'inactivate More',
    'activate You',
  ]);

  await page.getByLabel('kind').selectOption('business');
  await press(page, 'Send');
  await expect(page.getByLabel('vat_id')).toBeFocused();
  await expect(named('Company')).toHaveAccessibleDescription('Needs attention');
  await expectAccessible(page);
  await page.keyboard.type('GB1');
  await expect(named('Company')).toHaveAccessibleDescription('');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Thank you')).toBeVisible();
  expect(await app.leads(id)).toEqual([{ kind: 'business', vat_id: 'GB1', note: '' }]);
});

test('a list repeats its row between its minimum and maximum, with conditions by row', async ({ app, page, show }) => {
  const row = [
    field('name', required),
    field('founder', {}, { component: 'SysConsentComponent' }),
    field('story', required, { conditions: [['team.*.founder', true]] }),
  ];
  const id = await show(
    formOf([{ ...field('team', { minItems: 1, maxItems: 3 }, { component: 'SysListComponent' }), children: row }]),
  );
  await expect(page.getByLabel('name')).toHaveCount(1);
  await expect(page.getByRole('button', { name: /Remove/ })).toHaveCount(0);
  await page.getByLabel('name').fill('Ada');
  for (const name of ['Grace', 'Hedy']) {
    await press(page, 'Add another');
    await page.keyboard.type(name);
  }
  await expect(page.getByRole('button', { name: 'Add another' })).toBeHidden();

  await page.getByLabel('founder').nth(2).check();
  await press(page, 'Remove 2 of 3');
  await press(page, 'Send');
  await expect(page.getByRole('textbox', { name: 'story' })).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.type('Radio');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Thank you')).toBeVisible();
  expect(await app.leads(id)).toEqual([
    {
      team: [
        { name: 'Ada', founder: false },
        { name: 'Hedy', founder: true, story: 'Radio' },
      ],
    },
  ]);
});

test('a double click on Next does not press the next step’s button', async ({ page, show }) => {
  await show(widgetOf([1, 2, 3].map((step) => view([text(`Step ${step}`), go('Next', 'next')]))));
  await page.getByRole('button', { name: 'Next' }).dblclick({ delay: 20 });
  await expect(page.getByText('Step 2')).toBeVisible();
});

test('a branch that was only looked at asks for nothing', async ({ app, page, show }) => {
  const branch = (name) => view([field(name, required), go('Back', 'back'), button('Send', 'REQUEST')]);
  const choice = view([
    button('Call me', 'GO_TO_VIEW', { viewIndex: 1 }),
    button('Write to me', 'GO_TO_VIEW', { viewIndex: 2 }),
  ]);
  const id = await show(widgetOf([choice, branch('phone'), branch('address')]));
  for (const name of ['Call me', 'Back', 'Write to me']) await press(page, name);
  await page.getByLabel('address').fill('1 High Street');
  await press(page, 'Send');
  await expect.poll(() => app.leads(id)).toEqual([{ address: '1 High Street' }]);
});

test('every character arrives where the page captures keys for its shortcuts', async ({ page, show }) => {
  const head = `<script>document.addEventListener('keydown', (event) => 'k/'.includes(event.key) && event.preventDefault(), true)</script>`;
  await show(formOf([field('address')]), { head });
  await page.getByLabel('address').pressSequentially('kiosk 4/b');
  await expect(page.getByLabel('address')).toHaveValue('kiosk 4/b');
});
