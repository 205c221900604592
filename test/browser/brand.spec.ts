// A marketer sets the brand once, and gives it to a widget.
import { readFileSync } from 'node:fs';
import { expect, expectAccessible, test } from '../support/fixtures';
import { PaneDriver } from '../support/pane';
import { button, node, text } from '../support/widgets';

const PACIFICO = readFileSync(require.resolve('@fontsource/pacifico/files/pacifico-latin-400-normal.woff2'));
const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 120 30"><circle cx="15" cy="15" r="14" fill="#0b6e4f"/><path d="M38 8h80v14H38z"/></svg>';
const title = node('SysTextComponent', { content: { text: 'Fresh every week', tag: 'h2' } }, undefined, 'title');
const send = { ...button('Send', 'SUBSCRIBE_CONTACT'), id: 'send' };

const hasLoaded = (element: Element, start: string) =>
  [...element.ownerDocument.fonts].some(({ family, status }) => family.startsWith(start) && status === 'loaded');

test.afterEach(({ app }) => app.json('PUT', '/api/brand', {}));

test('the kit is set on its page, applied in one press, and saved again from the theme', async ({
  app,
  page,
  openAdmin,
}) => {
  await openAdmin('/brand.html');
  await page.getByLabel('Accent', { exact: true }).fill('greenish');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByLabel('Accent', { exact: true })).toBeFocused();
  await page.getByLabel('Accent', { exact: true }).fill('0b6e4f');
  await page.getByLabel('Corners, in pixels').fill('3');
  await page.getByLabel('Text font', { exact: true }).selectOption('Nunito');

  await page.getByRole('button', { name: 'Browse fonts: Heading font' }).click();
  const upload = page.getByRole('dialog').getByLabel('Upload a font');
  await upload.setInputFiles({ name: 'cut.woff2', mimeType: 'font/woff2', buffer: PACIFICO.subarray(0, 999) });
  await expect(page.getByRole('alert')).toContainText('cut.woff2: This font cannot be used: the file is cut off');
  await upload.setInputFiles({ name: 'ours.woff2', mimeType: 'font/woff2', buffer: PACIFICO });
  await expect(page.getByLabel('Heading font', { exact: true })).toHaveValue(/^ps-font-own-/);

  await page.getByRole('button', { name: 'Choose a logo' }).click();
  await page
    .getByLabel('Upload an image')
    .setInputFiles({ name: 'logo.svg', mimeType: 'image/svg+xml', buffer: Buffer.from(LOGO) });
  await page.getByRole('button', { name: 'Use this image' }).click();
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('The brand kit is saved').first()).toBeVisible();
  await expect(page.locator('ps-thumbnail h2')).toHaveCSS('font-family', /^ps-font-own-/);
  await expectAccessible(page);

  const editor = new PaneDriver(page, app);
  await editor.open([title, send]);
  await editor.tab('Theme');
  await editor.button('Apply my brand').click();
  await expect(editor.onCanvas('send', 'button')).toHaveCSS('background-color', 'rgb(11, 110, 79)');
  await expect(editor.onCanvas('send', 'button')).toHaveCSS('border-radius', '3px');
  await expect.poll(() => editor.onCanvas('title', 'text').evaluate(hasLoaded, 'ps-font-own-')).toBe(true);
  await editor.button('Add the logo to this view').click();
  await expect(page.frameLocator('[title="Canvas"]').locator('img')).toHaveJSProperty('complete', true);
  await expect(editor.button('This widget is in your brand')).toBeVisible();
  await expectAccessible(page);

  await editor.button('Midnight').click();
  await editor.button('Save this theme as the kit').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Replace' }).click();
  await expect
    .poll(() => app.json('GET', '/api/brand'))
    .toMatchObject({
      colors: { surface: '#0f172a' },
      textFont: 'ps-font-nunito, sans-serif',
      logo: { url: expect.stringMatching(/^\.\/images\//) },
    });
  await page.getByRole('button', { name: 'Preview' }).click();
  await expect
    .poll(() => page.frameLocator('[title="Preview"]').getByRole('heading').evaluate(hasLoaded, 'ps-font-own-'))
    .toBe(true);
});

test('a gradient is built from the theme’s colours, and a text on it is made readable', async ({ app, page }) => {
  const editor = new PaneDriver(page, app);
  await editor.open([node('SysContainerComponent', {}, [{ ...text('Hello'), id: 'hello' }], 'box')]);
  await editor.tab('Style');
  await editor.field('Background').selectOption('Gradient');
  await editor.button('Choose: Gradient colour 1').click();
  await editor.button('Deep accent').click();
  await page.keyboard.press('Escape');
  await editor.field('Gradient colour 2').fill('#000');
  await editor.button('Add a colour').click();
  await editor.field('Place of colour 2').fill('30');
  await editor.button('Radial').click();
  await expect(editor.onCanvas('box')).toHaveCSS(
    'background-image',
    'radial-gradient(circle, rgb(43, 39, 126), rgb(43, 39, 126) 30%, rgb(0, 0, 0))',
  );
  await expect(editor.pane).toContainText('Some text is hard to read on this background.');
  await expectAccessible(page);

  await editor.select('hello');
  await editor.tab('Style');
  await editor.button('Make it readable').click();
  await expect(editor.onCanvas('hello', 'text')).toHaveCSS('color', 'rgb(255, 255, 255)');
  await expect(editor.pane).not.toContainText('Hard to read');
});
