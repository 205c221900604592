import { box, columns, pointIn, test, words } from '../support/EditorPage';
import { expect } from '../support/fixtures';
import { button, field, widgetOf } from '../support/widgets';

const plain = () => widgetOf([box('view', [words('a'), words('b'), words('c')])], { layout: 'DETACHED' });
const nested = () => widgetOf([box('view', [words('a'), columns('row', [words('b')], [])]), box('second')]);

test('dragging from the panel and on the canvas, into columns and out of them', async ({ editor, page }) => {
  await editor.open(nested());
  await editor.panelItem('Note').dragTo(editor.node('right'));
  await editor.expectOutline('view(a row(left(b) right(new)))');

  await editor.drag(editor.node('a'), await pointIn(editor.node('b'), 0.5, 0.8), { release: false });
  await expect(page.locator('[data-drop-indicator]')).toBeVisible();
  await page.mouse.up();
  await editor.expectOutline('view(row(left(b a) right(new)))');

  await editor.drag(editor.node('b'), await pointIn(editor.node('view'), 0.5, 0.02), { steps: 8 });
  await editor.expectOutline('view(b row(left(a) right(new)))');

  await editor.drag(editor.node('b'), await pointIn(editor.node('right')), { release: false });
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await editor.drag(editor.panelItem('Note'), await pointIn(editor.button('Publish')));
  await editor.expectOutline('view(b row(left(a) right(new)))');

  await editor.drag(editor.node('b'), await pointIn(editor.button('View 2')));
  await editor.expectOutline('second(b)');
});

test('one drag is one step, and undo stops at the loaded form', async ({ editor, page }) => {
  await editor.open(plain());
  await expect(editor.button('Undo')).toBeDisabled();
  await editor.drag(editor.node('a'), await pointIn(editor.node('c'), 0.5, 0.9), { steps: 12 });
  await editor.expectOutline('view(b c a)');
  await editor.button('Undo').click();
  await expect(editor.button('Undo')).toBeDisabled();
  for (let count = 0; count < 4; count++) await page.keyboard.press('ControlOrMeta+z');
  await editor.expectOutline('view(a b c)');
  await editor.button('Redo').click();
  await editor.expectOutline('view(b c a)');
  await expect(editor.button('Redo')).toBeDisabled();
});

test('a long widget scrolls under a drag', async ({ editor, page }) => {
  const many = Array.from({ length: 30 }, (_, index) => words(`t${index}`));
  await editor.open(widgetOf([box('view', many)]));
  await editor.drag(editor.node('t0'), await pointIn(page.locator('iframe'), 0.5, 0.99), { release: false });
  await expect
    .poll(() => editor.node('view').evaluate(() => document.body.scrollHeight - innerHeight - scrollY))
    .toBeLessThan(1);
  await page.mouse.up();
  await expect(editor.node('view').locator('> [data-node-id]:last-child')).toHaveAttribute('data-node-id', 't0');
});

test.describe('with a finger', () => {
  test.use({ hasTouch: true });

  test('drags add and move, and an upward swipe scrolls the panel', async ({ editor, page, context }) => {
    await editor.open(plain());
    const session = await context.newCDPSession(page);
    const swipe = async (from, to, restMs = 0) => {
      await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] });
      await page.waitForTimeout(restMs);
      for (const part of [0.25, 0.5, 0.75, 1]) {
        const point = { x: from.x + (to.x - from.x) * part, y: from.y + (to.y - from.y) * part };
        await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [point] });
      }
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    };
    await swipe(await pointIn(editor.panelItem('Note')), await pointIn(editor.node('a'), 0.5, 0.9));
    await editor.expectOutline('view(a new b c)');
    await editor.node('c').tap();
    await swipe(await pointIn(editor.node('c')), await pointIn(editor.node('a'), 0.5, 0.1));
    await editor.expectOutline('view(c a new b)');
    await swipe(await pointIn(editor.node('b'), 0.2), await pointIn(editor.node('a'), 0.2, 0.1), 350);
    await editor.expectOutline('view(c b a new)');

    const heading = await pointIn(page.getByRole('heading', { name: 'Questions' }));
    await swipe(heading, { ...heading, y: heading.y - 200 });
    await expect
      .poll(() => page.locator('ps-component-panel').evaluate(({ scrollTop }) => scrollTop))
      .toBeGreaterThan(0);
  });
});

test('the keyboard alone adds, moves, edits and deletes', async ({ editor, page }) => {
  await editor.open(nested());
  await editor.panelItem('Note').press('Enter');
  await editor.expectOutline('view(a row(left(b) right) new)');
  await page.keyboard.press('Alt+ArrowUp');
  await editor.expectOutline('view(a row(left(b) right(new)))');

  await editor.button('Keyboard shortcuts').focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.keyboard.type('Typed');
  await page.keyboard.press('Escape');
  await expect(editor.node('right')).toHaveText('Typed');
  for (const key of ['ArrowUp', 'ArrowUp', 'Delete']) await page.keyboard.press(key);
  await editor.expectOutline('view(a row(left right(new)))');
});

test('copy, cut, paste and duplicate, also into another widget', async ({ editor, page }) => {
  await editor.open(widgetOf([box('view', [field('email'), words('a')])]));
  await editor.node('email').click();
  for (const key of ['d', 'c', 'v']) await page.keyboard.press(`ControlOrMeta+${key}`);
  await editor.expectOutline('view(email new new a)');
  await editor.node('a').click({ button: 'right' });
  await editor.chooseInMenu('Cut');
  const { children } = (await editor.saved()).document.views[0];
  expect(children.map(({ props }) => props.control.name)).toEqual(['email', 'email_2', 'email_3']);

  await editor.open(widgetOf([box('other')]));
  await page.keyboard.press('ControlOrMeta+v');
  await expect(editor.node('other')).toHaveText('a');
});

test('the layers tree selects, folds and takes drops', async ({ editor, page }) => {
  await editor.open(nested());
  await page.getByRole('tab', { name: 'Layers' }).click();
  const row = (name) => page.getByRole('treeitem', { name, exact: true });
  await editor.node('b').click();
  await expect(row('Text b')).toHaveAttribute('aria-selected', 'true');
  await editor.drag(row('Text a'), await pointIn(row('Column').last()));
  await editor.expectOutline('view(row(left(b) right(a)))');
  for (const key of ['Home', 'ArrowDown', 'ArrowLeft']) await page.keyboard.press(key);
  await expect(page.getByRole('treeitem')).toHaveCount(2);
});

test('inline editing keeps the caret, formats, links, cleans what is pasted, and is one step', async ({
  editor,
  page,
}) => {
  await editor.open(widgetOf([box('view', [words('ad')])]));
  await editor.node('ad').dblclick();
  for (const key of ['Home', 'ArrowRight', 'b']) await page.keyboard.press(key);
  await editor.saved();
  await page.keyboard.type('c');
  await page.keyboard.press('Shift+Home');
  await page.getByRole('group', { name: 'Text formatting' }).getByRole('button', { name: 'Bold' }).click();
  await page.keyboard.press('End');
  await page.keyboard.press('Shift+ArrowLeft');
  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('dialog').getByRole('textbox').fill('shop.example');
  await page.keyboard.press('Enter');
  await expect(editor.node('ad').getByRole('link')).toHaveText('d');
  await page.keyboard.press('End');
  await editor.canvas.locator('[contenteditable]').evaluate((element) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/html', '<h1 style="color:red"><em class="x">e</em><img src="x"></h1>');
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
  });
  await editor.button('Done').click();
  const [{ props }] = (await editor.saved()).document.views[0].children;
  expect(props.content.text).toBe('<b>abc</b><a href="https://shop.example">d</a><i>e</i>');
  await editor.button('Undo').click();
  await expect(editor.node('ad')).toHaveText('ad');
  await expect(editor.button('Undo')).toBeDisabled();
});

test('a button’s text and a field’s label take spaces', async ({ editor, page }) => {
  await editor.open(widgetOf([box('view', [field('email'), button('Send', 'SUBSCRIBE_CONTACT')])]));
  for (const [before, after] of [
    ['email', 'Your best address'],
    ['Send', 'Count me in'],
  ]) {
    await editor.canvas.getByText(before, { exact: true }).dblclick();
    await page.keyboard.type(`${after}\n`);
  }
  const { children } = (await editor.saved()).document.views[0];
  expect(children.map(({ props }) => props.content)).toEqual([{ label: 'Your best address' }, { text: 'Count me in' }]);
});

test('handles change size, margin and padding; mobile follows desktop until it has its own', async ({
  editor,
  page,
}) => {
  await editor.open(plain());
  const [b, view] = [editor.node('b'), editor.node('view')];
  await b.click();
  await editor.dragHandle('margin-top', 0, -20);
  await editor.dragHandle('size-corner', -184, 0);
  await expect(b).toHaveCSS('width', '200px');

  await editor.drag(page.locator('[data-handle="size-corner"]'), await pointIn(view, 0.9), { release: false });
  await expect(b).not.toHaveCSS('width', '200px');
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(b).toHaveCSS('width', '200px');

  await editor.button('Mobile').click();
  await expect(b).toHaveCSS('margin-top', '20px');
  await editor.dragHandle('margin-top', 0, -10);
  await expect(b).toHaveCSS('margin-top', '30px');
  await expect(b).toHaveCSS('width', '200px');
  await editor.button('Desktop').click();
  await expect(b).toHaveCSS('margin-top', '20px');

  await b.click();
  await page.keyboard.press('Escape');
  await editor.dragHandle('padding-left', 12, 0);
  await expect(view).toHaveCSS('padding-left', '40px');
  await editor.button('Undo').click();
  await expect(view).toHaveCSS('padding-left', '28px');
});

test('locks hold against the pointer, the keys and the menu', async ({ editor, page }) => {
  const builder = { remove: false, clone: false, move: false, edit: false, resize: false };
  await editor.open(widgetOf([box('view', [{ ...words('a'), builder }, words('b')])]));
  await editor.drag(editor.node('a'), await pointIn(editor.node('b'), 0.5, 0.9));
  await expect(page.getByText('Text is locked')).toBeVisible();
  await editor.node('a').dblclick();
  for (const key of ['x', 'Delete', 'ControlOrMeta+d', 'Alt+ArrowDown']) await page.keyboard.press(key);
  await expect(page.locator('[data-handle]')).toHaveCount(0);
  await editor.node('a').click({ button: 'right' });
  await expect(page.getByRole('menuitem', { disabled: false })).toHaveText([/Select parent/]);
  await page.keyboard.press('Escape');
  await expect(editor.button('Undo')).toBeDisabled();
});

test('in another language the canvas changes translations and nothing else', async ({ editor, page }) => {
  await editor.open({ ...plain(), translations: { de: {} } });
  const { document } = await editor.saved();
  await page.getByRole('combobox', { name: 'Language', exact: true }).selectOption('de');
  await editor.node('a').dblclick();
  await page.keyboard.type('Hallo');
  for (const key of ['Escape', 'Delete']) await page.keyboard.press(key);
  await expect(page.getByText('You are editing a translation')).toBeVisible();
  const saved = await editor.saved();
  expect([saved.document, saved.translations]).toEqual([document, { de: { a: { 'content,text': 'Hallo' } } }]);
});

test('a text that was emptied can still be found and written again', async ({ editor, page }) => {
  await editor.open(plain());
  await editor.node('b').dblclick();
  await page.keyboard.press('Delete');
  await editor.node('a').click();
  await editor.node('b').dblclick();
  await page.keyboard.type('Back');
  await page.keyboard.press('Escape');
  await expect(editor.node('b')).toHaveText('Back');
  await expect(editor.node('b')).not.toHaveAttribute('data-blank');
});
