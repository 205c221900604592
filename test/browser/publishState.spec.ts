import { test, words } from '../support/EditorPage';
import { emailBox, emailForm } from '../support/embedding';
import { expect, expectAccessible } from '../support/fixtures';
import { view, widgetOf } from '../support/widgets';

test('the toolbar says how the draft stands, and an old release comes back into it', async ({ editor, page, app }) => {
  const state = page.locator('ps-publish-state');
  await editor.open(widgetOf([view([words('one'), words('two')])]));
  await expect(state).toHaveText('Not published');
  await editor.publish();
  await expect(state).toHaveText('Live');
  await page.keyboard.press('Escape');

  const removeTwo = async () => {
    await editor.node('two').click();
    await page.keyboard.press('Delete');
    await expect(state).toHaveText('Changed since publishing');
    await editor.saved();
  };
  await removeTwo();
  await editor.button('Undo').click();
  await expect(state).toHaveText('Live');
  await editor.saved();
  await page.reload();
  await expect(state).toHaveText('Live');
  await removeTwo();

  await app.json('POST', `/api/widgets/${editor.id}/pause`);
  await page.goto(`${app.url}/widget.html?widget=${editor.id}#releases`);
  await editor.button('Load into the draft').click();
  await expect(page.getByRole('dialog')).toContainText('changes that were never published');
  await editor.button('Replace the draft').click();
  await expect(page.getByText('Release 1 is now the draft.')).toBeVisible();
  await editor.open(editor.id);
  await expect(editor.node('two')).toBeVisible();
  await expect(state).toHaveText('Paused');
});

test('the sample page names the rule that holds a widget back, and shows it all the same', async ({
  app,
  page,
  openAdmin,
}) => {
  const bar = page.getByRole('complementary', { name: 'Popsmith' });
  const expectHeld = async (sentence: string) => {
    await expect(bar).toContainText(sentence);
    await expect(emailBox(page)).toBeHidden();
    await bar.getByRole('button', { name: 'Show now' }).click();
    await expect(emailBox(page)).toBeVisible();
  };
  const targeted = await app.publish(emailForm('DETACHED', { targeting: { urls: ['/basket'] } }));
  await page.goto(`${app.url}/script.html?widget=${targeted}`);
  await expectHeld('It shows only on other pages.');
  await openAdmin(`/script.html?widget=${targeted}`);
  await expect(bar).toContainText('only on these pages');
  await expectAccessible(page);
  await expectHeld('It shows only on these pages: /basket.');

  const triggers = [{ type: 'delay', seconds: 600 }, { type: 'exitIntent' }];
  const waiting = await app.publish(emailForm('DETACHED', { triggers, frequency: { show: 'days', days: 7 } }));
  await page.goto(`${app.url}/script.html?widget=${waiting}`);
  await expectHeld('It shows after 600 s on the page or when the visitor is about to leave.');
  await page.reload();
  await expectHeld('You have seen it, and it shows once in 7 days.');
});
