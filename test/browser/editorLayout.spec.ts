import { readdirSync, readFileSync } from 'node:fs';
import type { Locator } from '@playwright/test';
import { REPO } from '../support/cli';
import { box, columns, pointIn, test, words } from '../support/EditorPage';
import { expect, expectAccessible } from '../support/fixtures';
import { button, field, formOf, node, widgetOf } from '../support/widgets';

const rectOf = async (locator: Locator) => (await locator.boundingBox())!;
const styled = (styleAttributes: object, element = 'host') => ({ styles: [{ element, styleAttributes }] });
const popup = (...views: object[]) => widgetOf(views, { layout: 'DETACHED' });

test('the edge between columns follows the pointer and the keys, and presets keep the content', async ({
  editor,
  page,
}) => {
  await editor.open(popup(columns('view', [words('a')], [words('b')])));
  const edge = page.getByRole('separator', { name: 'Edge after column 1' });
  await editor.node('a').hover();
  const from = await pointIn(edge);
  await editor.drag(edge, { x: from.x - 60, y: from.y }, { steps: 6, release: false });
  await expect(page.locator('ps-column-edges output:visible')).toHaveText(['39%', '61%']);
  await page.mouse.up();
  expect(Math.abs((await pointIn(edge)).x - (from.x - 60))).toBeLessThan(5);
  await editor.button('Undo').click();
  await expect(editor.button('Undo')).toBeDisabled();

  for (const key of ['ArrowRight', 'ArrowRight', 'Shift+ArrowLeft']) await edge.press(key);
  await expect(edge).toHaveAttribute('aria-valuetext', '59%, 41%');
  await expectAccessible(page);
  await editor.button('Undo').click();
  await expect(editor.button('Undo')).toBeDisabled();

  await editor.node('left').click({ position: { x: 8, y: 8 } });
  await editor.button('1:1:1').click();
  await editor.expectOutline('view(left(a) right(b) new)');
  await editor.drag(editor.node('a'), await pointIn(editor.canvas.locator('[data-empty]')), { steps: 4 });
  await editor.node('right').click({ position: { x: 12, y: 8 } });
  await editor.button('1:2').click();
  await editor.expectOutline('view(right(b) new(a))');
  await expect(editor.button('1:2')).toHaveAttribute('aria-pressed', 'true');
});

test.describe('with a finger', () => {
  test.use({ hasTouch: true });

  test('the edge between columns can be dragged', async ({ editor, page, context }) => {
    await editor.open(popup(columns('view', [words('a')], [words('b')])));
    await editor.node('a').tap();
    const edge = page.getByRole('separator', { name: 'Edge after column 1' });
    const { x, y } = await pointIn(edge);
    const touch = await context.newCDPSession(page);
    await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
    for (const moved of [30, 60, 95])
      await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x: x + moved, y }] });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect(edge).toHaveAttribute('aria-valuetext', '67%, 33%');
  });
});

test('several nodes are moved, restyled, duplicated and deleted together', async ({ editor, page }) => {
  const send = { ...button('Send', 'REQUEST'), id: 'send' };
  await editor.open(popup(box('view', [words('a'), words('b'), send, words('c')])));
  await editor.node('a').click();
  await editor.node('send').click({ modifiers: ['Shift'] });
  await expect(page.getByRole('heading', { name: '2 components' })).toBeVisible();
  await page.locator('ps-shared-pane').getByLabel('Font size', { exact: true }).fill('21');
  const fonts = [editor.node('a').locator('[cl-element=text]'), editor.node('send').locator('button')];
  for (const text of fonts) await expect(text).toHaveCSS('font-size', '21px');
  await expectAccessible(page);
  await editor.button('Undo').click();
  await expect(editor.button('Undo')).toBeDisabled();
  for (const text of fonts) await expect(text).toHaveCSS('font-size', '16px');

  await editor.drag(editor.node('a'), await pointIn(editor.node('c'), 0.5, 0.9), { steps: 6 });
  await editor.expectOutline('view(b c a send)');
  await page.keyboard.press('Alt+ArrowUp');
  await editor.expectOutline('view(b a send c)');
  await page.keyboard.press('ControlOrMeta+d');
  await editor.expectOutline('view(b a send new new c)');

  await page.getByRole('tab', { name: 'Layers' }).click();
  await page.locator('#layer-b').click({ modifiers: ['ControlOrMeta'] });
  await expect(page.getByRole('treeitem', { selected: true })).toHaveCount(3);
  await page.keyboard.press('Delete');
  await editor.expectOutline('view(a send c)');
  await editor.button('Undo').click();
  await editor.expectOutline('view(b a send new new c)');
  await editor.node('b').click();
  await expect(page.getByRole('treeitem', { selected: true })).toHaveCount(1);
});

test('the close button and the launcher are styled on the canvas, and visitors get the same', async ({
  editor,
  page,
  show,
}) => {
  await editor.open(formOf([field('email')], { layout: 'LAUNCHER', display: { launcherLabel: 'Offers' } }));
  const pane = page.locator('ps-accessory-pane');
  const expectLooks = async (scope: Pick<Locator, 'getByRole'>, open?: boolean) => {
    const launcher = scope.getByRole('button', { name: 'Offers' });
    await expect(launcher).toHaveCSS('width', '72px');
    await expect(launcher.locator('svg')).toBeVisible();
    if (open) await launcher.click();
    const close = scope.getByRole('button', { name: 'Close' });
    await expect(close).toHaveCSS('width', '40px');
    await expect(close).toHaveCSS('color', 'rgb(28, 27, 41)');
    await expect(close).toHaveCSS('left', '10px');
    await expect(close).toHaveCSS('box-shadow', 'none');
  };
  await editor.canvas.getByRole('button', { name: 'Close' }).click();
  await pane.getByLabel('Size').fill('40');
  for (const name of ['None', 'Left']) await pane.getByRole('button', { name, exact: true }).click();
  await expectAccessible(page);
  await editor.canvas.getByRole('button', { name: 'Offers' }).click();
  await pane.getByRole('button', { name: 'Gift' }).click();
  await pane.getByLabel('Show only the icon').check();
  await pane.getByLabel('Size').fill('72');
  await expectLooks(editor.canvas);
  await expectAccessible(page);

  const saved = { ...(await editor.saved()), id: undefined, revision: undefined };
  await show(saved);
  await expectLooks(page, true);
  const [card, launcher] = [page.locator('[data-view]'), page.getByRole('button', { name: 'Offers' })];
  await expect
    .poll(async () => (await rectOf(launcher)).y - (await rectOf(card)).y - (await rectOf(card)).height)
    .toBeGreaterThan(8);

  saved.document.shared.closeIcon.desktop.background = 'var(--ps-accent)';
  await show({ ...saved, layout: 'FLOATING_BAR' });
  await expect(page.getByRole('button', { name: 'Close' })).toHaveCSS('background-color', 'rgb(79, 70, 229)');
  await expect(page.getByRole('button', { name: 'Close' })).toHaveCSS('width', '40px');
  await expect(page.getByRole('button', { name: 'Close' })).toHaveCSS('left', '8px');
});

test('a white cross above a popup can be seen on the mobile canvas too', async ({ editor }) => {
  const widget = popup(box('view', [words('a')]));
  widget.document.shared = { closeIcon: { desktop: { color: '#fff', verticalOffset: '-30px' } } };
  await editor.open(widget);
  await editor.button('Mobile').click();
  await editor.node('a').click();
  const close = editor.canvas.getByRole('button', { name: 'Close' });
  await expect(close).toHaveCSS('background-color', 'rgba(20, 18, 40, 0.6)');
});

test('pictures follow the corners of a popup, which clips nothing else', async ({ page, show }) => {
  const url = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="3"/>')}`;
  const hitAt = (target: Locator, x: number, y: number) =>
    target.evaluate(
      (element, [dx, dy]) => {
        const { left, top } = element.getBoundingClientRect();
        return (element.getRootNode() as ShadowRoot).elementsFromPoint(left + dx, top + dy).includes(element);
      },
      [x, y],
    );
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const image = node('SysImageComponent', { control: { imageSource: { url } } });
  await show(popup(node('SysContainerComponent', styled({ padding: '0px' }), [image, field('email')])));
  await expect.poll(() => hitAt(page.locator('img'), 8, 8)).toBe(true);
  await expect.poll(() => hitAt(page.locator('img'), 1, 1)).toBe(false);

  const picture = node('SysColumnComponent', styled({ background: 'teal' }), []);
  const bubble = words('bubble', styled({ position: 'relative', top: '-60px' }));
  await show(popup(node('SysColumnsComponent', {}, [picture, node('SysColumnComponent', {}, [bubble])])));
  await expect(page.locator('sys-column').first()).toHaveCSS('border-radius', '16px 0px 0px 16px');
  expect(await hitAt(page.locator('sys-text'), 4, 4)).toBe(true);
  await page.setViewportSize({ width: 375, height: 700 });
  await expect(page.locator('sys-column').first()).toHaveCSS('border-radius', '16px 16px 0px 0px');
});

test('a popup becomes a bar in one step, and comes back as it was', async ({ editor, page }) => {
  const name = readdirSync(`${REPO}/examples/templates`).find((file) => file.startsWith('newsletter'));
  await editor.open(JSON.parse(readFileSync(`${REPO}/examples/templates/${name}`, 'utf8')));
  const view = editor.canvas.locator('[data-view]');
  const before = await view.screenshot();
  await page.getByRole('tab', { name: 'Display' }).click();
  await editor.button('Bar').click();
  // The view has no box for the moment in which it is drawn anew.
  await expect.poll(async () => (await view.boundingBox())?.height ?? Infinity).toBeLessThan(200);
  expect((await rectOf(view)).width).toBe((await rectOf(page.locator('iframe'))).width);
  await expect(view.getByRole('textbox', { name: 'Email' })).toBeVisible();
  await editor.button('Undo').click();
  await expect(editor.button('Undo')).toBeDisabled();

  await editor.button('Bar').click();
  await editor.button('Floating box').click();
  await expect(view).toHaveCSS('width', '380px');
  await editor.button('Popup').click();
  await expect.poll(async () => (await view.screenshot()).equals(before)).toBe(true);
});

test('a button from another widget takes this one’s theme and views', async ({ editor, page }) => {
  const pink = styled({ background: '#ff00aa', fontSize: '20px' }, 'button');
  const foreign = { ...button('Join', 'REQUEST', { viewIndexOnSuccess: 3, viewIndexOnError: 2 }, pink), id: 'join' };
  await editor.open(popup(box('one', [foreign]), box('two'), box('three'), box('four')));
  await editor.node('join').click();
  await page.keyboard.press('ControlOrMeta+c');

  const widget = popup(box('view', [words('a')]), box('thanks'));
  widget.document.shared = { cssVars: { '--ps-accent': '#006400' } };
  await editor.open(widget);
  await editor.node('a').click();
  await page.keyboard.press('ControlOrMeta+v');
  const pasted = editor.canvas.getByRole('button', { name: 'Join' });
  await expect(pasted).toHaveCSS('background-color', 'rgb(0, 100, 0)');
  await expect(pasted).toHaveCSS('font-size', '20px');
  const { props } = (await editor.saved()).document.views[0].children[1];
  expect(props.handlers[0].actions).toEqual([{ type: 'REQUEST', params: { viewIndexOnSuccess: 1 } }]);
});
