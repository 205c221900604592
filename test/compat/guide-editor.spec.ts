import { App } from '../support/App';
import { box, EditorPage, words } from '../support/EditorPage';
import { expect, test } from '../support/fixtures';
import { widgetOf } from '../support/widgets';
import { buildGuidePlugin, widgetFixture } from './fixtures';

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24"><path d="M4 4h16v16H4z"/></svg>';

let guide: App;
test.beforeAll(async () => {
  guide = await new App({ project: await buildGuidePlugin() }).start();
});
test.afterAll(() => guide?.stop());
test.beforeEach(({ page }) =>
  page.route('https://cdn.claspo.io/**', (route) => route.fulfill({ contentType: 'image/svg+xml', body: PICTURE })),
);

test('each step of the components guide works on MyTextComponent', async ({ page }) => {
  const editor = await new EditorPage(page, guide).open(widgetOf([box('view', [words('first')])]));
  const mine = editor.node('view').locator('> :nth-child(2)');
  const text = mine.locator('.text');

  await test.step('it is in the panel, and can be dropped', async () => {
    await expect(editor.panelItem('My Text').locator('img')).toHaveJSProperty('naturalWidth', 24);
    await editor.panelItem('My Text').dragTo(editor.node('first'));
    await expect(text).toHaveText('Dynamic text');
  });

  await test.step('text', async () => {
    await text.dblclick();
    await page.keyboard.type('Edited in place');
    await page.keyboard.press('Escape');
    await editor.pane.getByLabel('Font size').fill('24');
    await expect(text).toHaveCSS('font-size', '24px');
    await expect(text).toHaveCSS('color', 'rgb(50, 66, 67)');
  });

  await test.step('size and margins, by handle and in the pane, which mobile follows until it has its own', async () => {
    await editor.dragHandle('size-corner', -84, 0);
    await editor.dragHandle('margin-bottom', 0, 15);
    await expect(mine).toHaveCSS('width', '300px');
    await expect(mine).toHaveCSS('margin-bottom', '15px');
    await editor.pane.getByLabel('Width', { exact: true }).fill('220');
    await editor.pane.getByLabel('Margin: Top').fill('9');
    await expect(mine).toHaveCSS('width', '220px');
    await expect(mine).toHaveCSS('margin-top', '9px');
    await editor.button('Mobile').click();
    await expect(mine).toHaveCSS('margin-top', '9px');
    await editor.pane.getByLabel('Margin: Top').fill('0');
    await expect(mine).toHaveCSS('margin-top', '0px');
    await editor.button('Desktop').click();
    await expect(mine).toHaveCSS('margin-top', '9px');
  });

  await test.step('context menu', async () => {
    for (const name of ['Copy', 'Paste', 'Delete', 'Select parent']) {
      await mine.click({ button: 'right' });
      await editor.chooseInMenu(name);
      if (name === 'Paste') await editor.expectOutline('view(first new new)');
    }
    await editor.expectOutline('view(first new)');
    await expect(page.getByRole('heading', { name: 'View 1' })).toBeVisible();
  });

  const [, stored] = (await editor.saved()).document.views[0].children;
  expect(stored).toMatchObject({
    name: 'MyTextComponent',
    version: '1.0.0',
    props: { content: { text: 'Edited in place' } },
  });
});

test('a Claspo export opens with its views, takes a drop and publishes', async ({ page, app }) => {
  const editor = await new EditorPage(page, app).open(widgetFixture('claspo-export.json'));
  await expect(page.locator('ps-view-tabs .view')).toHaveText(['Form', 'Success', 'Already subscribed', 'Error']);
  await editor.panelItem('Note').dragTo(editor.canvas.getByPlaceholder('Email'));
  await expect(editor.canvas.getByText('Good to know')).toBeVisible();
  await editor.publish();
  await expect(page.getByRole('dialog', { name: 'Published' })).toBeVisible();
});
