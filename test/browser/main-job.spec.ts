import { App } from '../support/App';
import { EditorPage, pointIn } from '../support/EditorPage';
import { expect, test } from '../support/fixtures';
import { formOf, text } from '../support/widgets';

let server: App;
test.beforeEach(async () => void (server = await new App().start()));
test.afterEach(() => server.stop());

test('a component is dragged in, edited and published, and its lead outlives a restart', async ({ page, site }) => {
  const editor = await new EditorPage(page, server).open(formOf([text('Join us')], { layout: 'DETACHED' }));
  const { canvas } = editor;
  await editor.drag(editor.panelItem('Note'), await pointIn(canvas.getByText('Join us'), 0.5, 0.9), { steps: 5 });
  await canvas.getByText('Good to know').dblclick();
  await page.keyboard.type('Two letters a month & no more');
  await editor.drag(
    editor.panelItem('Work email'),
    await pointIn(canvas.getByRole('button', { name: 'Send' }), 0.5, 0.1),
  );
  await expect(canvas.getByLabel('Work email')).toBeVisible();

  await page.getByRole('combobox', { name: 'Language', exact: true }).selectOption({ label: 'Add or remove…' });
  await editor.button('German').click();
  await editor.button('Done').click();

  await editor.publish();
  const published = page.getByRole('dialog', { name: 'Published' });
  await expect(published.getByRole('link')).toHaveAttribute('href', `/script.html?widget=${editor.id}`);
  const snippet = await published.locator('code').innerText();
  const { document } = await editor.saved();
  expect(document.views[0].children.map(({ name }) => name)).toEqual([
    'SysTextComponent',
    'NoteComponent',
    'WorkEmailComponent',
    'SysButtonComponent',
  ]);

  expect(site.url).not.toBe(server.url);
  await page.goto(site.page(snippet, { lang: 'de' }));
  await expect(page.getByText('Two letters a month & no more')).toBeVisible();
  const email = page.getByLabel('Geschäftliche E-Mail');
  await email.fill('ada@gmail.com');
  await email.press('Enter');
  await expect(email).toHaveAccessibleDescription('Bitte verwenden Sie Ihre geschäftliche Adresse');
  expect(await server.leads(editor.id)).toEqual([]);
  await email.fill('ada@engines.example');
  await email.press('Enter');
  await expect(page.getByText('Thank you')).toBeVisible();

  await server.stop('SIGKILL');
  await server.start();
  expect(await server.leads(editor.id)).toEqual([{ work_email: 'ada@engines.example' }]);
});
