import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { LOOKS } from '../../packages/common/theme/looks';
import { App } from '../support/App';
import { build, REPO, tempDir, writeFiles } from '../support/cli';
import { expect, expectAccessible, signIn, test } from '../support/fixtures';
import { atOnce, RELEASED_IDS, TEMPLATES } from '../support/templates';
import { drawViews, measureTexts, openWall } from '../support/viewWall';
import { formOf, node, text, view, widgetOf } from '../support/widgets';

test('at least 18 templates are offered, in every layout, and each publishes with no warning', async ({ app }) => {
  const { items } = await app.json('GET', '/api/templates');
  expect(items.length).toBeGreaterThanOrEqual(18);
  expect(items.map(({ id }) => id)).toEqual(expect.arrayContaining(RELEASED_IDS));
  expect(new Set(items.map(({ widget }) => widget.layout)).size).toBe(6);
  for (const { id, widget } of items) {
    const { warnings } = await app.json('POST', `/api/widgets/${await app.create(widget)}/publish`);
    expect.soft(warnings, id).toEqual([]);
  }
});

test('every text of every template is readable in every ready-made theme', async ({ app, page }) => {
  await openWall(page, app);
  const viewCount = Object.values(TEMPLATES).flatMap(({ document }) => document.views).length;
  const inLook = (widget, vars) => {
    const { shared, views } = widget.document;
    return { ...widget, document: { views, shared: { ...shared, cssVars: { ...shared.cssVars, ...vars } } } };
  };
  // This shows that the measure can fail: white on a gradient that ends in white.
  const styles = [
    { element: 'host', styleAttributes: { color: '#fff', background: 'linear-gradient(90deg, #000, #fff 30%)' } },
  ];
  const faded = widgetOf([view([text('This fades into its background')], { styles })]);

  for (const { label, vars } of [{ label: 'Its own', vars: {} }, ...LOOKS]) {
    const themed = Object.entries(TEMPLATES).map(([id, widget]) => [id, inLook(widget, vars)]);
    for (const environment of ['desktop', 'mobile'] as const) {
      await drawViews(page, { ...Object.fromEntries(themed), faded }, environment);
      const texts = await measureTexts(page);
      expect(new Set(texts.map(({ view }) => view)).size).toBe(viewCount + 1);
      expect
        .soft(
          texts.filter(({ isReadable }) => !isReadable),
          `${label} on ${environment}`,
        )
        .toEqual([expect.objectContaining({ words: 'This fades into its background' })]);
    }
  }
});

test('every view of every template is accessible and fits a small phone', async ({ app, page }) => {
  await openWall(page, app);
  await drawViews(page, TEMPLATES, 'mobile', 320);
  const tooWide = await page
    .locator('[data-node-id]')
    .evaluateAll((nodes) =>
      nodes.filter((node) => node.scrollWidth > node.clientWidth + 1).map(({ dataset }) => dataset.nodeId),
    );
  expect(tooWide).toEqual([]);
  await expectAccessible(page);
});

for (const id of [...RELEASED_IDS, 'email-then-phone']) {
  test(`${id} is accessible, fits a phone and loads nothing from elsewhere`, async ({ app, page, site, show }) => {
    const origins = new Set();
    page.on('request', (request) => origins.add(new URL(request.url()).origin));
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await show(atOnce(TEMPLATES[id]));
    const view = page.locator('[data-view]:visible');
    await expect(view).toBeVisible();
    await expectAccessible(page);

    await page.setViewportSize({ width: 320, height: 640 });
    await expect
      .poll(() =>
        view.evaluate(
          (element) =>
            element.getBoundingClientRect().right <= innerWidth && element.scrollWidth <= element.clientWidth,
        ),
      )
      .toBe(true);
    expect([...origins]).toEqual([site.url, app.url]);
  });
}

test('the example components build, work together and extend the pane', async ({ page, site }) => {
  const project = writeFiles(tempDir('examples'), { 'claspo.config.js': 'module.exports = {};' });
  cpSync(join(REPO, 'examples/components'), join(project, 'components'), { recursive: true });
  const server = await new App({ project: await build(project) }).start();
  try {
    const json = (body) => (_, response) =>
      response.writeHead(200, { 'access-control-allow-origin': '*' }).end(JSON.stringify(body));
    site.route('/usernames', json({ free: true }));
    const url = site.route('/shops', json(['Kyiv', 'Lviv']));
    const id = await server.publish(
      formOf([
        node('PrizeWheelComponent'),
        node('PostcodeComponent'),
        node('UsernameComponent'),
        node('HeartsComponent'),
        node('QuantityComponent'),
        node('RemoteDropdownComponent', { content: { url } }),
      ]),
    );
    await page.goto(site.page(`<main>${server.snippet(id)}</main>`));
    await page.getByLabel('Postcode').fill('00731');
    await page.getByLabel('Username').fill('ada');
    await page.getByLabel('Nearest shop').selectOption('Lviv');
    await page.getByRole('radio', { name: '4/5' }).check();
    await page.getByRole('button', { name: '+' }).click();
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Spin' }).click();
    await page.getByRole('button', { name: 'Send' }).click();
    await expect(page.getByText('Thank you')).toBeVisible();
    expect(await server.leads(id)).toEqual([
      {
        prize: expect.stringMatching(/off|Free|Sticker/),
        postcode: '00731',
        username: 'ada',
        shop: 'Lviv',
        hearts: 4,
        quantity: 2,
      },
    ]);

    await signIn(page, server);
    await page.goto(`${server.url}/editor.html?widget=${id}`);
    await page.frameLocator('iframe[title=Canvas]').getByText('Nearest shop').click({ force: true });
    await page.getByRole('button', { name: 'Try the address' }).click();
    await expect(page.getByText('2 found: Kyiv, Lviv')).toBeVisible();
  } finally {
    await server.stop();
  }
});
