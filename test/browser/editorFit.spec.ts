// The editor fits a laptop's screen and its byte budget.
import { gzipSync } from 'node:zlib';
import sample from '../../examples/templates/newsletter.json';
import { box, pointIn, test, words } from '../support/EditorPage';
import { expect } from '../support/fixtures';
import { field, formOf, widgetOf } from '../support/widgets';

const wide = (layout: string) => {
  const props = { adaptiveStyles: { desktop: [{ element: 'host', styleAttributes: { width: '1240px' } }] } };
  return widgetOf([{ ...box('view', [words('a'), words('b'), words('c')]), props }], { layout });
};
const widthOf = (element: HTMLElement) => element.offsetWidth;

test.use({ viewport: { width: 1280, height: 720 } });

for (const layout of ['DETACHED', 'BUILT_IN']) {
  test(`a ${layout} view wider than the stage keeps its width, and is edited zoomed out`, async ({ editor, page }) => {
    await editor.open(wide(layout));
    await expect(page.getByText('Shown at 50%')).toBeVisible();
    expect(await editor.node('view').evaluate(widthOf)).toBe(1240);

    await editor.drag(editor.node('a'), await pointIn(editor.node('b'), 0.5, 0.8), { steps: 4 });
    await editor.expectOutline('view(b a c)');
    const shown = (await editor.node('a').boundingBox())!;
    const outline = (await page.locator('.outline.selected').boundingBox())!;
    for (const key of ['x', 'y', 'width', 'height']) expect(outline[key]).toBeCloseTo(shown[key], 0);

    const before = await editor.node('a').evaluate(widthOf);
    await editor.dragHandle('size-corner', -100, 0);
    expect(before - (await editor.node('a').evaluate(widthOf))).toBeCloseTo(200, -1);

    await page.setViewportSize({ width: 2200, height: 1000 });
    await expect(page.getByText('Shown at')).toBeHidden();
  });
}

test('a bar spans the stage whatever its own width, as it spans a page', async ({ editor, page }) => {
  await page.setViewportSize({ width: 2200, height: 1000 });
  await editor.open(wide('FLOATING_BAR'));
  expect(await editor.node('view').evaluate(widthOf)).toBe(await page.locator('ps-canvas-stage').evaluate(widthOf));
});

test('no Ukrainian word is broken in a tile of the panel', async ({ editor, page, app }) => {
  await editor.open(sample);
  await page.goto(app.url);
  await page.getByLabel('Interface language').selectOption('uk');
  // The choice reloads the page.
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Віджети');
  await editor.open(editor.id);
  await expect(editor.panelItem('Завантаження файлів')).toBeAttached();
  for (const width of [700, 1024, 1280, 1920]) {
    await page.setViewportSize({ width, height: 720 });
    const broken = await page.locator('ps-component-panel button > span:last-child').evaluateAll((labels) =>
      labels.flatMap((label) => {
        const text = [...label.childNodes].find((node) => node instanceof Text && node.data) as Text;
        return [...text.data.matchAll(/\p{L}+/gu)].flatMap(({ 0: word, index }) => {
          const range = new Range();
          range.setStart(text, index);
          range.setEnd(text, index + word.length);
          return range.getClientRects().length > 1 ? word : [];
        });
      }),
    );
    expect(broken, `at ${width} px`).toEqual([]);
  }
});

test('the first load is at most 282 kB in 20 requests', async ({ editor, page, app }) => {
  const urls = new Set<string>();
  page.on('request', (request) => request.url().startsWith(app.url) && urls.add(request.url()));
  await editor.open(sample);
  await editor.canvas.getByRole('heading').first().click();
  await expect(editor.pane.getByRole('textbox').first()).toBeVisible();
  await page.waitForLoadState('networkidle');
  const sizes = await Promise.all(
    [...urls].map(async (url) => gzipSync(await (await page.request.get(url)).body()).length),
  );
  expect(sizes.length).toBeLessThanOrEqual(20);
  expect(sizes.reduce((total, size) => total + size)).toBeLessThanOrEqual(282_000);
});

test('the phone’s countries are fetched when its pane shows them', async ({ editor, page }) => {
  const urls: string[] = [];
  page.on('request', (request) => urls.push(request.url()));
  await editor.open(formOf([field('email'), field('phone', {}, { component: 'SysPhoneInputComponent' })]));
  await editor.node('email').click();
  await expect(editor.pane.getByRole('textbox').first()).toBeVisible();
  expect(urls.filter((url) => url.includes('.editor.js'))).toEqual([]);
  await editor.node('phone').click();
  await expect(editor.pane.getByRole('option', { name: /Ukraine/ }).first()).toBeAttached();
});
