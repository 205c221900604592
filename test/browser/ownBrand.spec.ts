// The marketer's first real job: from a template to a live popup in the shop's own look.
import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { photo, PLACE } from '../../packages/server/testing/pictures';
import { App } from '../support/App';
import { EditorPage } from '../support/EditorPage';
import { fileOf, png, formWith } from '../support/files';
import { expect, signIn, test as base } from '../support/fixtures';

const MOST_ACTIONS = 25;
const OWN_FONT = readFileSync(require.resolve('@fontsource/pacifico/files/pacifico-latin-400-normal.woff2'));

// Its uploads and its brand kit would show in other tests.
const test = base.extend<{ server: App }>({
  server: async ({ page }, use) => {
    const server = await new App().start();
    await signIn(page, server);
    await use(server);
    await server.stop();
  },
});

/** Counts as a person acts: a field or a menu is clicked and then filled, and a file is asked for and then chosen. */
function marketer() {
  const tally = { actions: 0 };
  const costing = (actions: number, method: string) => (target, value?: unknown) => {
    tally.actions += actions;
    return target[method](value);
  };
  return {
    tally,
    click: costing(1, 'click'),
    fill: costing(2, 'fill'),
    choose: costing(2, 'selectOption'),
    upload: costing(2, 'setInputFiles'),
  };
}

const showsLoadedFont = (element: Element) => {
  const [family] = getComputedStyle(element).fontFamily.replaceAll('"', '').split(',');
  return [...document.fonts].some((face) => face.family === family && face.status === 'loaded') && family;
};

test(`a template becomes a live popup with one’s own photo, font and colours in at most ${MOST_ACTIONS} actions`, async ({
  server,
  page,
  site,
}) => {
  const { tally, click, fill, choose, upload } = marketer();
  const editor = new EditorPage(page, server);
  const fromCamera = await photo(4000, 3000);
  await page.goto(server.url);
  await click(editor.button('Email, then phone'));

  await click(editor.node('picture'));
  await upload(editor.pane.getByLabel('Upload: Image'), fileOf('shop.jpg', fromCamera, 'image/jpeg'));
  await expect(editor.node('picture').locator('img')).toHaveAttribute('src', /images\//);
  await click(editor.node('title'));
  await fill(editor.pane.getByRole('textbox', { name: 'Text', exact: true }), 'Tea for two');

  await click(page.getByRole('tab', { name: 'Theme' }));
  const setting = (label: string) => page.locator('ps-theme-pane').getByLabel(label, { exact: true });
  await fill(setting('Accent'), '#0b6e4f');
  await fill(setting('Surface'), '#fffbf0');
  await fill(setting('Text'), '#203028');
  await choose(setting('Text font'), 'Lora');
  await click(editor.button('Browse fonts: Heading font'));
  await upload(page.getByRole('dialog').getByLabel('Upload a font'), fileOf('ours.woff2', OWN_FONT));
  await expect(setting('Heading font')).toHaveValue(/^ps-font-own-/);

  await click(editor.button('Publish'));
  const snippet = await page.getByRole('dialog', { name: 'Published' }).locator('code').innerText();
  await click(editor.button('Copy code'));
  test.info().annotations.push({ type: 'actions', description: String(tally.actions) });
  expect(tally.actions).toBeLessThanOrEqual(MOST_ACTIONS);
  const id = new URL(page.url()).searchParams.get('widget') as string;

  for (const [device, width, height] of [
    ['desktop', 1280, 720],
    ['phone', 390, 720],
  ] as const) {
    await test.step(device, async () => {
      await page.setViewportSize({ width, height });
      await page.goto(site.page(snippet));
      // This stands for the five seconds that the popup waits.
      await page.waitForFunction(() => window.Popsmith?.open);
      await page.evaluate((id) => window.Popsmith.open(id), id);
      const view = page.locator('[data-view]:visible');
      const heading = view.getByRole('heading', { name: 'Tea for two' });
      const button = view.getByRole('button', { name: 'Continue' });
      await expect(view).toHaveCSS('background-color', 'rgb(255, 251, 240)');
      await expect(heading).toHaveCSS('color', 'rgb(32, 48, 40)');
      await expect(button).toHaveCSS('background-color', 'rgb(11, 110, 79)');
      await expect.poll(() => heading.evaluate(showsLoadedFont)).toMatch(/own-/);
      await expect.poll(() => button.evaluate(showsLoadedFont)).toMatch(/lora/);
      await expect(view).toBeInViewport({ ratio: 1 });

      const picture = view.locator('img');
      await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
      const served = await (await page.request.get(await picture.evaluate((image) => image.currentSrc))).body();
      expect(served.length).toBeLessThan(fromCamera.length / 4);
      expect(served.includes(PLACE)).toBe(false);
      // The photo is half red and half blue, and the drawing that it replaced would be green.
      const [red, green, blue] = (await sharp(await picture.screenshot()).stats()).channels.map(({ mean }) => mean);
      expect([red > 100, green < 30, blue > 100]).toEqual([true, true, true]);
      const [photoBox, headingBox] = [(await picture.boundingBox())!, (await heading.boundingBox())!];
      if (device === 'phone') expect(photoBox.y + photoBox.height).toBeLessThan(headingBox.y);
      else expect(photoBox.height).toBeCloseTo((await view.boundingBox())!.height, 0);

      await view.getByLabel('Your email').fill(`${device}@example.com`);
      await view.getByRole('checkbox').check();
      await button.click();
      await view.getByRole('button', { name: 'Just the code, please' }).click();
      await expect(view.getByText('HELLO15')).toBeVisible();
      expect(await server.leads(id)).toContainEqual({ email: `${device}@example.com`, consent: true });
    });
  }
});

test('with a brand kit, templates show and start in it, unless that is switched off', async ({ server, page }) => {
  const uploaded = await page.request.post(`${server.url}/api/images`, {
    multipart: formWith(png('logo.png', 160, 40)),
  });
  const logo = { url: (await uploaded.json()).url };
  await server.json('PUT', '/api/brand', { colors: { accent: '#0b6e4f' }, logo });
  await page.goto(server.url);
  const drawnButton = page.locator('ps-template-gallery ps-thumbnail').first().locator('button');
  await expect(drawnButton).toHaveCSS('background-color', 'rgb(11, 110, 79)');
  await page.getByLabel('In my brand').uncheck();
  await expect(drawnButton).toHaveCSS('background-color', 'rgb(185, 60, 34)');

  await page.getByLabel('In my brand').check();
  const editor = new EditorPage(page, server);
  await editor.button('Newsletter popup').click();
  await expect(editor.canvas.getByRole('button', { name: 'Subscribe' })).toHaveCSS(
    'background-color',
    'rgb(11, 110, 79)',
  );
  await expect(editor.node('content-logo').locator('img')).toHaveAttribute('src', /images\//);
});
