import { test } from '../support/EditorPage';
import { expect, expectAccessible } from '../support/fixtures';
import { button, field, node, text, view, widgetOf } from '../support/widgets';

const careless = () =>
  widgetOf(
    [
      view([field('email'), button('Send', 'SUBSCRIBE_CONTACT', { viewIndexOnSuccess: 1 })]),
      view([field('city')]),
      node('SysContainerComponent', {}, [text('Forgotten')]),
    ],
    { layout: 'DETACHED', translations: { de: {} } },
  );

test('Publish warns first, each warning leads to its spot, and "Publish anyway" publishes', async ({
  editor,
  page,
}) => {
  await editor.open(careless());
  const state = async () => (await editor.app.json('GET', `/api/widgets/${editor.id}/summary`)).state;
  const follow = async (name: RegExp) => {
    await editor.button('Publish').click();
    await page.getByRole('dialog').getByRole('button', { name }).click();
  };

  await follow(/no button sends it/);
  await expect(editor.node('city')).toBeVisible();
  await follow(/never see this view/);
  await expect(editor.canvas.getByText('Forgotten')).toBeVisible();
  await follow(/German: \d texts are not translated/);
  const table = page.getByRole('dialog', { name: 'Translations' });
  await expect(table.getByRole('button', { name: /^Missing/ })).toHaveAttribute('aria-pressed', 'true');
  await page.keyboard.press('Escape');
  await follow(/comes back on every page/);
  const stop = page.getByRole('switch', { name: 'Never again after submitting' });
  await expect(stop).toBeFocused();
  await stop.check();

  await editor.button('Publish').click();
  await expect(page.getByRole('dialog', { name: '3 things to look at' })).toBeVisible();
  await expectAccessible(page);
  expect(await state()).toBe('draft');
  await editor.button('Publish anyway').click();
  await expect(page.getByRole('dialog', { name: 'Published' })).not.toContainText('to look at');
  expect(await state()).not.toBe('draft');
});

test.describe('in Ukrainian', () => {
  test.use({ locale: 'uk' });

  test('the warnings are in Ukrainian too', async ({ app, page, openAdmin }) => {
    await openAdmin(`/editor.html?widget=${await app.create(careless())}`);
    await page.getByRole('button', { name: 'Опублікувати' }).click();
    await expect(page.getByRole('dialog').getByRole('listitem')).toContainText([
      /жодна кнопка не надсилає/,
      /не побачать цей екран/,
      /на кожній сторінці/,
      /німецька: не перекладено \d текст/i,
    ]);
  });
});
