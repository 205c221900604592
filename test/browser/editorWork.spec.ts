import { App } from '../support/App';
import { box, EditorPage, pointIn, test, words } from '../support/EditorPage';
import { expect, expectAccessible, signIn } from '../support/fixtures';
import { button, field, formOf, options, widgetOf } from '../support/widgets';

const oneText = () => widgetOf([box('view', [words('a')])]);
const textOf = ({ document }) => document.views[0].children[0].props.content.text;

async function retype(editor: EditorPage, text: string) {
  await editor.node('a').dblclick();
  await editor.page.keyboard.type(text);
}

const plans = () =>
  formOf([
    field('plan', {}, { component: 'SysRadioGroupComponent', control: { options: options('solo', 'team') } }),
    field('seats', { required: true }, { conditions: [['plan', 'team']] }),
  ]);

test('views are added, renamed, reordered and deleted, and buttons keep their targets', async ({ editor, page }) => {
  await editor.open(formOf([field('email')]));
  const target = async () =>
    (await editor.saved()).document.views[0].children[1].props.handlers[0].actions[0].params.viewIndexOnSuccess;
  await editor.button('Add view').click();
  await expect(editor.canvas.getByRole('heading', { name: 'Your heading' })).toBeVisible();
  await editor.canvas.getByRole('heading').click();
  for (const key of ['ControlOrMeta+a', 'Delete']) await page.keyboard.press(key);
  await expect(editor.canvas.locator('[data-view][data-empty]')).toBeVisible();
  await editor.button('View 3').dblclick();
  await page.getByLabel('View name').fill('Step two');
  await page.keyboard.press('Enter');
  await editor.drag(editor.button('Step two'), await pointIn(editor.button('View 2')));
  await expect(page.locator('ps-view-tabs .view')).toHaveText(['View 1', 'Step two', 'View 3']);
  expect(await target()).toBe(2);

  await editor.button('View 3').click({ button: 'right' });
  await editor.chooseInMenu('Delete');
  await expect(page.getByRole('dialog')).toContainText('Button “Send”');
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(page.locator('ps-view-tabs .view')).toHaveCount(2);
  expect(await target()).toBeNull();
});

test('a field’s name that is still being typed is kept by Ctrl+S and by a reload', async ({ editor, page }) => {
  await editor.open(formOf([field('email')]));
  const name = editor.pane.getByLabel('Field name');
  await editor.node('email').click();
  await name.fill('mail');
  await page.keyboard.press('ControlOrMeta+s');
  await expect.poll(async () => JSON.stringify(await editor.saved())).toContain('"name":"mail"');
  await page.keyboard.type('box');
  await page.reload();
  await editor.node('email').click();
  await expect(name).toHaveValue('mailbox');
});

test('views without a name go by their place, so no two are called the same', async ({ editor, page }) => {
  await editor.open(formOf([field('email')]));
  await editor.button('Add view').click();
  await editor.button('View actions').click();
  await editor.chooseInMenu('Move earlier');
  await expect(page.locator('ps-view-tabs .view')).toHaveText(['View 1', 'View 2', 'View 3']);
  await expect(editor.button('View 2')).toHaveAttribute('aria-current');
});

test('typing in the middle of an option’s label keeps caret and focus through autosaves', async ({ editor, page }) => {
  await editor.open(plans());
  await editor.node('plan').click();
  const label = editor.pane.getByRole('group', { name: 'Options' }).getByRole('textbox').first();
  await label.press('Home');
  for (let count = 0; count < 2; count++) await page.keyboard.press('ArrowRight');
  await page.route(
    '**/api/widgets/*',
    async (route) => {
      const response = await route.fetch();
      await page.keyboard.type('456');
      await route.fulfill({ response });
    },
    { times: 1 },
  );
  await page.keyboard.type('123');
  await editor.saved();
  await page.keyboard.type('789');
  await expect(label).toBeFocused();
  await expect(label).toHaveValue('so123456789lo');
  await expect(editor.node('plan').getByText('so123456789lo')).toBeVisible();
});

test('conditions follow a rename, deleting names the dependants, and what broke cannot be published', async ({
  editor,
  page,
}) => {
  await editor.open(plans());
  await editor.node('plan').click();
  await editor.pane.getByLabel('Field name').fill('tier');
  await page.keyboard.press('Enter');
  expect((await editor.saved()).document.views[0].children[1].props.conditions).toEqual([['tier', 'team']]);

  await editor.node('plan').click();
  await page.keyboard.press('Delete');
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('listitem')).toHaveText(['Input “seats”']);
  await dialog.getByRole('button', { name: 'Delete' }).click();
  await editor.button('View 2').click();
  await editor.button('Publish').click();
  await expect(dialog).toContainText('1 problem to fix');
  await expectAccessible(page);
  await dialog.getByRole('button', { name: /tier/ }).click();
  await expect(editor.node('seats')).toBeVisible();
  await expect(editor.pane.locator(':focus').last()).toBeVisible();
  expect((await editor.app.json('GET', `/api/widgets/${editor.id}/summary`)).state).toBe('draft');
});

test('of two tabs the second is told, keeps its edit and overwrites nothing until asked', async ({
  editor,
  app,
  context,
}) => {
  await editor.open(oneText());
  const second = await new EditorPage(await context.newPage(), app).open(editor.id);
  await retype(editor, 'First');
  await editor.saved();
  await retype(second, 'Second');
  const warning = second.page.getByRole('alert').filter({ hasText: 'changed in another tab' });
  await expect(warning).toBeVisible();
  await second.button('Publish').click();
  await expect(second.page.getByText('Not published.')).toBeVisible();

  await second.page.reload();
  await expect(warning).toBeVisible();
  await expect(second.node('a')).toHaveText('Second');
  expect(textOf(await editor.saved())).toBe('First');
  await second.button('Overwrite it with mine').click();
  expect(textOf(await second.saved())).toBe('Second');
});

test('neither a reload nor a dead server loses an edit', async ({ page }) => {
  const server = await new App().start();
  try {
    const editor = await new EditorPage(page, server).open(oneText());
    await retype(editor, 'Before the reload');
    await page.reload();
    await expect(editor.node('a')).toHaveText('Before the reload');
    expect(textOf(await editor.saved())).toBe('Before the reload');

    await server.stop('SIGKILL');
    await retype(editor, 'While down');
    await expect(page.locator('.save-state')).toHaveText('Not saved');
    await server.start();
    expect(textOf(await editor.saved())).toBe('While down');
  } finally {
    await server.stop();
  }
});

test('the preview runs conditions and rules in the real layout, and stores no lead', async ({ editor, page }) => {
  await editor.open({ ...plans(), layout: 'DETACHED' });
  await editor.button('Preview').click();
  const popup = page.frameLocator('iframe[title="Preview"]').getByRole('dialog');
  await expect(popup.getByLabel('team')).toBeVisible();
  await expect(popup.getByLabel('seats')).toBeHidden();
  await popup.getByLabel('team').check();
  await popup.getByRole('button', { name: 'Send' }).click();
  await expect(popup.getByLabel('seats')).toHaveAccessibleDescription(/required/);
  await popup.getByLabel('seats').fill('4');
  await popup.getByRole('button', { name: 'Send' }).click();
  await expect(popup.getByText('Thank you')).toBeVisible();
  expect(await editor.app.leads(editor.id)).toEqual([]);
  await editor.button('Start again').click();
  await expect(popup.getByLabel('team')).not.toBeChecked();
  await editor.button('Back to editing').click();
  await expect(editor.node('seats')).toBeVisible();
});

test('a missing component shows a placeholder and keeps its data', async ({ editor }) => {
  const gone = { id: 'gone', name: 'GoneComponent', props: { content: { answer: 42 } }, children: [words('inside')] };
  await editor.open(widgetOf([box('view', [words('a'), gone])]));
  await expect(editor.node('gone')).toContainText('GoneComponent is missing');
  await retype(editor, 'Changed');
  expect((await editor.saved()).document.views[0].children[1]).toMatchObject(gone);
});

test('with no widget named the newest opens, and an unknown one is explained', async ({ app, page }) => {
  const id = await app.create({ ...oneText(), name: 'Newest' });
  await signIn(page, app);
  await page.goto(`${app.url}/editor.html`);
  await expect(page.getByLabel('Widget name')).toHaveValue('Newest');
  await expect(page.getByRole('link', { name: 'Leads' })).toHaveAttribute('href', `/widget.html?widget=${id}`);
  await page.goto(`${app.url}/editor.html?widget=nobody`);
  await expect(page.getByRole('alert')).toContainText('could not open this widget');
});

test('axe finds no violation', async ({ editor, page }) => {
  await editor.open(
    widgetOf([box('view', [words('a'), field('email'), box('empty'), button('Send', 'SUBSCRIBE_CONTACT')])]),
  );
  await editor.node('email').click();
  await expectAccessible(page);
  await page.getByRole('tab', { name: 'Layers' }).click();
  await editor.node('a').dblclick();
  await expectAccessible(page);
  await editor.node('email').click({ button: 'right' });
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await editor.button('Publish').click();
  await expect(editor.button('Copy code')).toBeFocused();
  await expectAccessible(page);
});
