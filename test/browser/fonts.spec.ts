// Web fonts on a visitor's page: they come late, move nothing, and leave the page's own fonts alone.
import type { Locator, Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { expect, test } from '../support/fixtures';
import { button, field, node, text, view, widgetOf } from '../support/widgets';

const heading = (words: string) => node('SysTextComponent', { content: { text: words, tag: 'h2' } });

function signUp(headerFontFamily: string, textFontFamily: string, title = 'Good ideas, delivered slowly every week') {
  const form = view([
    heading(title),
    text('One thoughtful email a week. Read it with your coffee, and leave whenever you like.'),
    field('name', { required: true }),
    button('Send', 'SUBSCRIBE_CONTACT', { viewIndexOnSuccess: 1 }),
  ]);
  const widget = widgetOf([form, view([heading('Welcome, {{name}}')])]);
  return { ...widget, document: { ...widget.document, shared: { headerFontFamily, textFontFamily } } };
}

/** The fonts that the browser has really drawn the element's text in: `web`, or `system`. */
async function drawnIn(locator: Locator): Promise<string[]> {
  const page = locator.page();
  const session = await page.context().newCDPSession(page);
  await locator.evaluate((element) => Object.assign(window, { asked: element }));
  await Promise.all([session.send('DOM.enable'), session.send('CSS.enable')]);
  await session.send('DOM.getDocument', { depth: -1, pierce: true });
  const { result } = await session.send('Runtime.evaluate', { expression: 'asked' });
  const { node: described } = await session.send('DOM.describeNode', {
    objectId: result.objectId,
    pierce: true,
    depth: 2,
  });
  const inner = described.nodeName === 'INPUT' ? described.shadowRoots?.[0].children?.at(-1) : described;
  const { nodeIds } = await session.send('DOM.pushNodesByBackendIdsToFrontend', {
    backendNodeIds: [inner.backendNodeId],
  });
  const { fonts } = await session.send('CSS.getPlatformFontsForNode', { nodeId: nodeIds[0] });
  await session.detach();
  return [
    ...new Set(
      fonts.map(({ familyName }) => (/Arial|Liberation|Times|DejaVu|Noto|Droid/.test(familyName) ? 'system' : 'web')),
    ),
  ];
}

/** Holds back every font until the answer is called, and counts the bytes. */
async function holdFonts(page: Page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const sizes: number[] = [];
  await page.route('**/fonts/*.woff2', async (route) => {
    await released;
    const response = await route.fetch();
    sizes.push((await response.body()).length);
    await route.fulfill({ response });
  });
  return { release, sizes };
}

for (const [width, headingFont, textFont] of [
  [1280, 'ps-font-caveat, sans-serif', 'ps-font-montserrat, sans-serif'],
  [360, 'ps-font-playfair-display, serif', 'ps-font-inter, sans-serif'],
] as const) {
  test(`at ${width} px the form is there before a slow font, and does not move when that comes`, async ({
    page,
    show,
  }) => {
    await page.setViewportSize({ width, height: 800 });
    const { release, sizes } = await holdFonts(page);
    await show(signUp(headingFont, textFont));
    const parts = [page.getByRole('heading'), page.getByRole('textbox'), page.getByRole('button', { name: 'Send' })];
    await expect(parts[1]).toBeEditable();
    await expect.poll(() => drawnIn(parts[0])).toEqual(['system']);
    const boxes = () => Promise.all(parts.map((part) => part.boundingBox()));
    const before = await boxes();
    await page.evaluate(() => {
      const shifts = [];
      window['shifts'] = shifts;
      new PerformanceObserver((list) => shifts.push(...list.getEntries().map((entry) => entry['value']))).observe({
        type: 'layout-shift',
      });
    });

    release();
    await expect.poll(() => drawnIn(parts[0])).toEqual(['web']);
    expect(await drawnIn(page.getByText('One thoughtful'))).toEqual(['web']);
    expect(await boxes()).toEqual(before);
    expect(await page.evaluate(() => window['shifts'].reduce((sum, value) => sum + value, 0))).toBeLessThan(0.001);
    expect(sizes).toHaveLength(2);
    expect(sizes[0] + sizes[1]).toBeLessThan(20_000);
  });
}

test('a button in a row gets a font that is much wider than its stand-in', async ({ page, show }) => {
  const { release } = await holdFonts(page);
  const row = {
    adaptiveStyles: { desktop: [{ element: 'host', styleAttributes: { flexDirection: 'row', width: '900px' } }] },
  };
  const hugging = { adaptiveStyles: { desktop: [{ element: 'host', styleAttributes: { width: 'auto' } }] } };
  const words = text('<b>Gift cards are here.</b> Sent by email, in any amount.', hugging);
  const widget = widgetOf([view([words, button('Take a look', 'CLOSE_WIDGET', {}, hugging)], row)]);
  await show({
    ...widget,
    document: { ...widget.document, shared: { textFontFamily: 'ps-font-montserrat, sans-serif' } },
  });
  const link = page.getByRole('button', { name: 'Take a look' });
  const before = (await link.boundingBox())!;
  release();
  await expect.poll(() => drawnIn(page.getByText('Gift cards are here.', { exact: true }))).toEqual(['web']);
  expect((await link.boundingBox())!.width).toBeCloseTo(before.width, 0);
});

test('a font that would move the form waits for the next view', async ({ page, show }) => {
  const { release } = await holdFonts(page);
  // Without its stand-in, as on a device that lacks Arial, the wide font would take a further line.
  await page.addInitScript(() => {
    const add = document.fonts.add.bind(document.fonts);
    document.fonts.add = (face) => (face.family.includes('stand-in') ? document.fonts : add(face));
    const load = FontFace.prototype.load;
    FontFace.prototype.load = function () {
      return load.call(this).finally(() => setTimeout(() => (window['hasCome'] = true)));
    };
  });
  await show(signUp('ps-font-montserrat, Times New Roman, serif', 'serif', 'Good ideas, every single Sunday now'));
  const before = await page.getByRole('textbox').boundingBox();
  release();
  await page.waitForFunction('window.hasCome');
  expect([await drawnIn(page.getByRole('heading')), await page.getByRole('textbox').boundingBox()]).toEqual([
    ['system'],
    before,
  ]);
  await page.getByRole('textbox').fill('Ann');
  await page.getByRole('button', { name: 'Send' }).click();
  await expect.poll(() => drawnIn(page.getByRole('heading', { name: 'Welcome, Ann' }))).toEqual(['web']);
});

test('errors and a visitor’s own letters show in the font, under a strict policy', async ({ app, page, site }) => {
  const id = await app.publish(signUp('ps-font-lora, serif', 'ps-font-inter, sans-serif'));
  const policy = `default-src 'none'; script-src ${app.url}; connect-src ${app.url}; font-src ${app.url}; require-trusted-types-for 'script'`;
  const refusals: string[] = [];
  page.on('console', (message) => /Content.Security|font/i.test(message.text()) && refusals.push(message.text()));
  await page.goto(
    site.page(app.snippet(id), { head: `<meta http-equiv="Content-Security-Policy" content="${policy}">` }),
  );
  await page.getByRole('button', { name: 'Send' }).click();
  await expect.poll(() => drawnIn(page.getByText(/required/))).toEqual(['web']);

  await page.getByRole('textbox').fill('Zoë Łukasz Ярина');
  await expect.poll(() => drawnIn(page.getByRole('textbox'))).toEqual(['web']);
  await page.getByRole('button', { name: 'Send' }).click();
  await expect.poll(() => drawnIn(page.getByRole('heading', { name: 'Welcome, Zoë Łukasz Ярина' }))).toEqual(['web']);
  expect(refusals).toEqual([]);
});

test('a page’s own “Inter”, and another widget’s cut of it, stay as they are', async ({ app, page, site }) => {
  const { release } = await holdFonts(page);
  const pacifico = readFileSync(
    require.resolve('@fontsource/pacifico/files/pacifico-latin-400-normal.woff2'),
    'base64',
  );
  const head = `<style>@font-face { font-family: Inter; src: url(data:font/woff2;base64,${pacifico}) } p { font: 30px Inter }</style>`;
  const ids = await Promise.all(
    ['Good ideas', 'Quiz: win €50'].map((title) => app.publish(signUp('ps-font-inter, sans-serif', 'serif', title))),
  );
  await page.goto(
    site.page(`<p><span>Good ideas of ours</span></p>${ids.map((id) => app.snippet(id)).join('')}`, { head }),
    { waitUntil: 'domcontentloaded' },
  );
  const own = page.getByText('Good ideas of ours');
  await expect.poll(() => drawnIn(own)).toEqual(['web']);
  const before = await own.boundingBox();
  release();
  for (const name of ['Good ideas', 'Quiz: win €50'])
    await expect.poll(() => drawnIn(page.getByRole('heading', { name }))).toEqual(['web']);
  expect(await own.boundingBox()).toEqual(before);
  expect(await page.evaluate(() => [...document.fonts].filter(({ family }) => !family.startsWith('ps-')).length)).toBe(
    1,
  );
});
