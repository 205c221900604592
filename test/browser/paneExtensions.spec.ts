import { expect, expectAccessible } from '../support/fixtures';
import { test } from '../support/pane';
import { node, text, view } from '../support/widgets';

const custom = (content = {}) => node('CustomComponent', { content }, undefined, 'it');

test('an author’s control has a default, loads and saves, and renders only for its own value', async ({
  editor,
  page,
}) => {
  await editor.open([custom()]);
  await expect(editor.field('Stars')).toHaveValue('3');
  await editor.field('Code').focus();
  const renders = await page.evaluate('starRenders');
  await editor.field('Code').pressSequentially('SALE');
  await expect(editor.onCanvas('it')).toContainText('SALE');
  expect(await page.evaluate('starRenders')).toBe(renders);

  await editor.field('Stars').fill('4');
  await expect(editor.onCanvas('it')).toContainText('"stars":"****"');
  await editor.button('Undo').click();
  await expect(editor.field('Stars')).toHaveValue('3');
});

test('async options follow the field they depend on, and a failure can be retried', async ({ editor }) => {
  await editor.open([custom()]);
  await expect(editor.field('Stars')).toBeVisible();
  await expect(editor.field('City')).toBeHidden();
  await editor.field('Country').selectOption('France');
  await editor.field('City').selectOption('Lyon');
  await expect(editor.onCanvas('it')).toContainText('Lyon');

  await editor.field('Country').selectOption('Spain');
  await expect(editor.field('City').locator('option')).toHaveText(['Choose…', 'Madrid']);
  expect((await editor.props('it')).content).toEqual({ country: 'Spain' });
  await editor.field('Country').selectOption('Atlantis');
  await expect(editor.pane.getByRole('alert')).toContainText('The choices for “City” could not be loaded');
  await expect(editor.button('Try again')).toBeVisible();
});

test('a dialog validates, and changes nothing until it is saved', async ({ editor, page }) => {
  await editor.open([custom({ campaign: 'source=mail' })]);
  const dialog = page.getByRole('dialog', { name: 'Campaign' });
  await editor.button('Edit Campaign').click();
  await dialog.getByLabel('Source').clear();
  await dialog.getByLabel('Medium').fill('popup');
  await editor.button('Save').click();
  await expect(dialog.getByLabel('Source')).toBeFocused();
  await expect(dialog.getByLabel('Source')).toHaveAccessibleDescription('This field is required');
  await expectAccessible(page);
  await editor.button('Cancel').click();
  await expect(editor.button('Undo')).toBeDisabled();

  await editor.button('Edit Campaign').click();
  await dialog.getByLabel('Medium').fill('popup');
  await editor.button('Save').click();
  await expect(editor.onCanvas('it')).toContainText('source=mail&medium=popup');
});

test('unknown and throwing controls, and a broken extension, show a notice and break nothing', async ({ editor }) => {
  await editor.open([custom({ other: 7 }), node('BrokenComponent', {}, undefined, 'broken')]);
  await expect(editor.pane).toContainText('The control “NO_SUCH_CONTROL” is unknown');
  await expect(editor.pane).toContainText('The control “THROWS” failed: Out of ink');
  await expect(editor.pane).not.toContainText('Bad extension');
  await editor.field('Code').fill('A');
  expect((await editor.props('it')).content).toEqual({ other: 7, code: 'A' });

  await editor.select('broken');
  await expect(editor.pane).toContainText('An extension of this pane failed: Bad extension');
  await editor.field('Text').fill('Still editable');
  await expect(editor.onCanvas('broken')).toContainText('Still editable');
});

test('a component and the config add controls to built-ins’ panes', async ({ editor }) => {
  await editor.open([
    node('SysButtonComponent', {}, undefined, 'it'),
    node('SysImageComponent', {}, undefined, 'image'),
  ]);
  await editor.pane.locator('[data-control=ACTIONS] + [data-control=STARS] input').fill('2');
  await editor.select('image');
  await editor.field('Credit').fill('Studio');
  expect((await editor.props('it')).content).toEqual({ stars: '**' });
  expect((await editor.props('image')).content).toEqual({ credit: 'Studio' });
});

test('typing goes on while an extension is still loading, and its controls then appear', async ({ editor, page }) => {
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route(/CustomComponent\.editor/, (route) => held.then(() => route.continue()));
  await editor.open([node('SysButtonComponent', { content: { text: '' } }, undefined, 'it')]);
  await editor.field('Text').pressSequentially('Sign');
  await expect(editor.field('Stars')).toBeHidden();
  release();
  await expect(editor.field('Stars')).toBeVisible();
  await page.keyboard.type(' up');
  await expect(editor.onCanvas('it')).toHaveText('Sign up');
});

test('Publish lists the problems of panes never opened, nested ones too, and a click leads to each', async ({
  editor,
  page,
}) => {
  const card = node(
    'CardComponent',
    { content: { author: { email: 'nope' }, links: [{ title: 'Fine' }, { title: '' }] } },
    undefined,
    'card',
  );
  await editor.open([text('First')], {
    moreViews: [view([card, custom({ code: 'TAKEN', campaign: 'source=mail' })])],
    display: { triggers: [{ type: 'click', selector: '##' }] },
  });
  const problems: [string, () => ReturnType<typeof editor.field>, string][] = [
    ['Links › Item 2 › Title: This field is required', () => editor.field('Title').nth(1), 'Second'],
    ['Author › Email: Enter a valid email address', () => editor.field('Email'), 'a@b.co'],
    ['Code: This code is in use', () => editor.field('Code'), 'FREE'],
    ['a CSS selector', () => editor.field('What is clicked (CSS selector)'), '#offer'],
  ];
  for (const [index, [message, control, fix]] of problems.entries()) {
    await editor.button('Publish').click();
    await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(problems.length - index);
    await page.getByRole('dialog').getByText(message).click();
    await expect(control()).toBeFocused();
    await expect(control()).toHaveAttribute('aria-invalid', 'true');
    await control().fill(fix);
    await expect(control()).toHaveAttribute('aria-invalid', 'false');
  }
  await editor.publish();
  await expect(page.getByRole('dialog')).toContainText(`/embed/${editor.id}.js`);
});
