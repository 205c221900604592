import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { App } from '../support/App';
import { build, REPO, tempDir, writeFiles } from '../support/cli';
import { expect, expectAccessible, signIn, test } from '../support/fixtures';
import { formOf, node } from '../support/widgets';

const TEMPLATES = join(REPO, 'examples/templates');

for (const file of readdirSync(TEMPLATES)) {
  test(`${file} is accessible, fits a phone and loads nothing from elsewhere`, async ({ app, page, site, show }) => {
    const origins = new Set();
    page.on('request', (request) => origins.add(new URL(request.url()).origin));
    await page.emulateMedia({ reducedMotion: 'reduce' });
    const template = JSON.parse(readFileSync(join(TEMPLATES, file), 'utf8'));
    await show({ ...template, display: { ...template.display, triggers: [] } });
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
