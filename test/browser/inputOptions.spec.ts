import { pageErrors } from '../support/embedding';
import { expect, expectAccessible, signIn, test } from '../support/fixtures';
import { field, formOf } from '../support/widgets';

const fields = [
  field('plan', {}, { control: { defaultValue: 'Pro' } }),
  field('budget', { validator: 'NUMBER' }),
  field('note', {}, { component: 'SysTextAreaComponent' }),
  field('phone', {}, { component: 'SysPhoneInputComponent' }),
];

test('the options of inputs are set in the pane, reach the visitor, and hold on the server', async ({
  app,
  site,
  page,
}) => {
  const errors = pageErrors(page);
  const translations = { de: { budget: { 'content,inputSuffix': 'im Monat', 'content,validMessage': 'Passt' } } };
  const id = await app.create(formOf(fields, { translations }));
  await signIn(page, app);
  await page.goto(`${app.url}/editor.html?widget=${id}`);
  const pane = page.locator('ps-property-pane');
  const setting = (label: string) => pane.getByLabel(label, { exact: true });
  const select = async (nodeId: string) => {
    await page.frameLocator('iframe[title="Canvas"]').locator(`[data-node-id="${nodeId}"]`).waitFor();
    await page.locator('#editor > *').evaluate((shell, id) => shell.store.select(id), nodeId);
  };
  const openMore = () =>
    pane.locator('details', { hasText: 'More options' }).evaluate((section) => (section.open = true));
  await select('plan');
  await openMore();
  await setting('Read-only').check();
  await select('budget');
  await openMore();
  await setting('Prefix').fill('€');
  await setting('Suffix').fill('a month');
  await setting('Message on success').fill('That works');
  await select('phone');
  await setting('Countries at the top of the menu').selectOption('PL');
  await setting('Countries at the top of the menu').selectOption('DE');
  await setting('Allow only these countries').check();
  await select('note');
  await pane.getByRole('tab').last().click();
  await setting('Grow with the text').check();
  await expect
    .poll(async () => JSON.stringify(await app.json('GET', `/api/widgets/${id}`)))
    .toContain('"autoGrow":true');
  const { warnings } = await app.json('POST', `/api/widgets/${id}/publish`);
  expect(warnings.filter(({ code }) => code === 'UNREAD_PROP')).toEqual([]);

  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(site.page(`<main><h1>Shop</h1>${app.snippet(id)}</main>`, { lang: 'de' }));
  const [plan, budget, note, phone] = fields.map((node) => page.getByRole('textbox', { name: node.id }));
  await plan.pressSequentially('x');
  await expect(plan).toHaveValue('Pro');
  await budget.fill('viel');
  await note.focus();
  await expect(budget).toHaveAttribute('aria-invalid', 'true');
  await expect(page.getByText('Passt')).toHaveCount(0);
  await budget.fill('50');
  await expect(budget).toHaveAccessibleDescription('€ im Monat Passt');
  await expect(page.getByText('Passt')).toHaveAttribute('aria-live', 'polite');
  const suffix = (await page.getByText('im Monat').boundingBox())!;
  expect(await budget.evaluate((input) => parseFloat(getComputedStyle(input).paddingRight))).toBeGreaterThan(
    suffix.width,
  );

  const height = async () => (await note.boundingBox())!.height;
  const atFirst = await height();
  await note.fill('line\n'.repeat(7));
  expect(await height()).toBeGreaterThan(atFirst);
  expect(await note.evaluate((area) => area.scrollHeight - area.clientHeight)).toBe(0);
  await phone.fill('+44 20 7946 0321');
  await phone.blur();
  await expect(phone).toHaveAccessibleDescription('Geben Sie eine Nummer aus einem der aufgeführten Länder ein');
  await expectAccessible(page);
  await note.fill('line\n'.repeat(70));
  expect(await height()).toBe(740 / 2);
  await note.fill('Hi');
  expect(await height()).toBe(atFirst);
  await phone.fill('512 345 678');
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByText('Thank you')).toBeVisible();
  expect(errors).toEqual([]);

  const post = async (data: object) => {
    const body = { submissionId: crypto.randomUUID(), data };
    return (await (await app.request('POST', `/api/public/widgets/${id}/submissions`, body)).json()).errors;
  };
  expect(await post({ plan: 'Pro', phone: '+442079460321' })).toEqual({ phone: 'PHONE_COUNTRY_NOT_ALLOWED' });
  expect(await post({ plan: 'Free for ever' })).toBeUndefined();
  const leads = await app.leads(id);
  expect(leads.map((lead) => lead.plan)).toEqual(['Pro', 'Pro']);
  expect(leads).toContainEqual({ plan: 'Pro', budget: 50, note: 'Hi', phone: '+49512345678' });
});

test('options that no visitor could get past stop the publish, and unused ones cost nothing', async ({ app }) => {
  const stuck = [
    field('email', { validator: 'EMAIL' }, { control: { readOnly: true, defaultValue: 'nobody' } }),
    field(
      'phone',
      {},
      { component: 'SysPhoneInputComponent', control: { includedCountries: ['Poland'], onlyIncludedCountries: true } },
    ),
  ];
  const refusal = await app.request('POST', `/api/widgets/${await app.create(formOf(stuck))}/publish`);
  expect((await refusal.json()).problems.map(({ message }) => message)).toEqual([
    'The field is read-only, and its value "nobody" fails its own rules',
    'No number could pass, since "Poland" is no country’s code of two letters, such as DE',
  ]);
  const script = await (await fetch(`${app.url}/embed/${await app.publish(formOf(fields))}.js`)).text();
  expect(script).not.toMatch(/readOnly|inputPrefix|autoGrow|validMessage|listed countries/);
});
