// Widgets as people write them from the contract alone: few props, and not always the expected ones.
import { emailBox } from '../support/embedding';
import { expect, expectAccessible, test } from '../support/fixtures';
import { button, field, formOf, options, text, view, widgetOf } from '../support/widgets';

const of = (kind: string, control = {}) => ({ component: `Sys${kind}Component`, control });

test('whatever the browser lets through, the server takes', async ({ app, page, show }) => {
  const id = await show(
    formOf([
      field('seats', {}, of('Input', { defaultValue: 1 })),
      field('plan', { required: true }, of('RadioGroup', { options: options('Pro ', 'Cafe\u0301') })),
      field('size', { min: 1, max: 9 }, of('Range')),
      field('newsletter', { required: true }, of('Checkbox', { trueValue: false, falseValue: true })),
      field('invite', { required: true }, of('Hidden', { parameter: 'invite' })),
    ]),
  );
  await page.getByRole('radio', { name: 'Pro' }).check();
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByRole('checkbox')).toBeFocused();
  await expect(page.getByRole('checkbox')).toHaveAccessibleDescription(/required/);
  await expectAccessible(page);
  await page.keyboard.press('Space');
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByText('Thank you')).toBeVisible();
  expect(await app.leads(id)).toEqual([{ seats: 1, plan: 'Pro', size: 5, newsletter: false, invite: '' }]);
});

test('the server holds a hidden field to its fixed value', async ({ app }) => {
  const id = await app.publish(
    formOf([
      field('tier', {}, of('Hidden', { defaultValue: 'basic' })),
      field('source', {}, of('Hidden', { defaultValue: 'direct', parameter: 'utm_source' })),
    ]),
  );
  for (const [submissionId, tier] of [['changed-lead', 'gold'], ['omitted-lead']])
    await app.json('POST', `/api/public/widgets/${id}/submissions`, { submissionId, data: { tier, source: 'mail' } });
  expect(await app.leads(id)).toEqual(Array(2).fill({ tier: 'basic', source: 'mail' }));
});

test('a visitor who takes one branch is not asked for the other', async ({ app, page, show }) => {
  const branch = (name: string) =>
    view([field(name, { required: true }), button('Send', 'REQUEST', { viewIndexOnSuccess: 3 })]);
  const choice = view([button('Yes', 'GO_TO_VIEW', { viewIndex: 1 }), button('No', 'GO_TO_VIEW', { viewIndex: 2 })]);
  const id = await show(widgetOf([choice, branch('email'), branch('reason'), view([text('Thank you')])]));
  await page.getByRole('button', { name: 'No' }).click();
  await page.getByRole('textbox', { name: 'reason' }).fill('Too dear');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Thank you')).toBeVisible();
  expect(await app.leads(id)).toEqual([{ reason: 'Too dear' }]);
});

test('plain inputs named email and phone read left to right, and bring their keyboards', async ({ page, show }) => {
  await show(formOf([field('email'), field('phone')], { language: 'ar' }));
  for (const [name, attribute, keyboard] of [
    ['email', 'inputmode', 'email'],
    ['phone', 'type', 'tel'],
  ]) {
    await expect(page.getByRole('textbox', { name })).toHaveCSS('direction', 'ltr');
    await expect(page.getByRole('textbox', { name })).toHaveAttribute(attribute, keyboard);
  }
});

test("the page's root font size and custom properties reach neither rich text nor labels", async ({ page, show }) => {
  await show(formOf([text('<span style="font-size: 1.5rem">2rem off</span>'), field('email')]), {
    head: '<style>:root { font-size: 10px; --gap: 80px }</style>',
  });
  await expect(emailBox(page)).toBeVisible();
  await expect(page.getByText('2rem off')).toHaveCSS('font-size', '24px');
  await expect(page.locator('label')).toHaveCSS('margin-bottom', '6px');
});

test('a name in plain text needs no sanitiser', async ({ page, show }) => {
  await page.addInitScript('delete Element.prototype.setHTML');
  await page.route('**/lazy/*', (route) => route.abort());
  await show(formOf([field('name'), text('Hello {{name}}')]));
  await page.getByRole('textbox').fill("Mary Ann O'Neil");
  await expect(page.getByText("Hello Mary Ann O'Neil")).toBeVisible();
});

test('"No, thanks" leaves a required step out, in browser and server', async ({ app, page, show }) => {
  const decline = button('No, thanks', 'GO_TO_VIEW', { skipValidation: true });
  const id = await show(
    widgetOf([
      view([field('email', { required: true }), button('Next', 'GO_TO_VIEW'), decline]),
      view([field('reason', { required: true }), button('Send', 'REQUEST')]),
    ]),
  );
  await page.getByRole('button', { name: 'No, thanks' }).click();
  await page.getByRole('textbox', { name: 'reason' }).fill('Too dear');
  await page.keyboard.press('Enter');
  await expect.poll(() => app.leads(id)).toEqual([{ reason: 'Too dear' }]);
});
