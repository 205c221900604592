import { App, TOKEN } from '../support/App';
import { fileOf } from '../support/files';
import { expect, expectAccessible, signIn, test } from '../support/fixtures';
import { field, formOf, text } from '../support/widgets';

test.describe('signing in', () => {
  test('a wrong token is refused, the right one leads to the page asked for, and signing out ends it', async ({
    app,
    page,
  }) => {
    const id = await app.create(formOf([]));
    await page.goto(`${app.url}/widget.html?widget=${id}#settings`);
    await expect(page.getByLabel('Admin token')).toBeFocused();
    await page.keyboard.type('wrong\n');
    await expect(page.getByRole('alert')).toHaveText('That is not the admin token.');
    await expectAccessible(page);
    await page.getByLabel('Admin token').fill(` ${TOKEN} `);
    await page.getByRole('button', { name: 'Sign in' }).click();
    await expect(page.getByRole('heading', { name: 'Allowed origins' })).toBeVisible();

    await page.getByRole('button', { name: 'Sign out' }).click();
    await expect(page.getByLabel('Admin token')).toBeVisible();
    expect((await page.request.get(`${app.url}/api/widgets`)).status()).toBe(401);
  });

  test('a next on another origin is not followed', async ({ app, page, site }) => {
    await page.goto(`${app.url}/signin.html?next=${encodeURIComponent(site.page('Elsewhere'))}`);
    await page.getByLabel('Admin token').fill(TOKEN);
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL(`${app.url}/`);
  });

  test('a session that ends on an open page leads back to signing in', async ({ page, context, openAdmin }) => {
    await openAdmin('/');
    await page.waitForLoadState('networkidle');
    await context.clearCookies();
    await page.getByRole('button', { name: 'Blank widget' }).click();
    await expect(page).toHaveURL(/signin\.html\?next=%2F$/);
  });
});

test.describe('the home page', () => {
  test('draws each template with the renderer, and makes one widget of a double click', async ({
    app,
    page,
    openAdmin,
  }) => {
    await openAdmin('/');
    const { items: templates } = await app.json('GET', '/api/templates');
    const drawn = page.locator('ps-template-gallery [data-view]');
    await drawn.first().waitFor();
    await page.waitForLoadState('networkidle');
    // Those that are out of sight wait.
    expect(await drawn.count()).toBeLessThan(templates.length / 2);
    await page.setViewportSize({ width: 1280, height: 1800 });
    await page.getByRole('button', { name: 'Show all' }).click();
    await expect(drawn).toHaveCount(templates.length);
    await expect(page.locator('ps-template-gallery [data-failed]')).toHaveCount(0);
    await expectAccessible(page);

    const before = (await app.json('GET', '/api/widgets')).items.length;
    const { widget } = templates.find(({ id }) => id === 'nps');
    await page.getByRole('button', { name: widget.name, exact: true }).dblclick();
    await page.waitForURL(/editor\.html\?widget=/);
    const made = await app.json('GET', `/api/widgets/${new URL(page.url()).searchParams.get('widget')}`);
    expect(made.document.views.map(({ id }) => id)).toEqual(widget.document.views.map(({ id }) => id));
    expect((await app.json('GET', '/api/widgets')).items).toHaveLength(before + 1);
  });

  test('starts a blank widget', async ({ app, page, openAdmin }) => {
    await openAdmin('/');
    await page.getByRole('button', { name: 'Blank widget' }).click();
    await page.waitForURL(/editor\.html\?widget=/);
    const made = await app.json('GET', `/api/widgets/${new URL(page.url()).searchParams.get('widget')}`);
    expect(made).toMatchObject({ name: 'Untitled widget', document: { views: [{ children: [] }] } });
    expect(made.display).toMatchObject({ triggers: [{ type: 'delay' }], frequency: { stopAfterSubmit: true } });
  });

  test('finds a template by its goal, and its preview plays on both screens and creates nothing', async ({
    app,
    page,
    openAdmin,
  }) => {
    await openAdmin('/');
    const writes: string[] = [];
    page.on('request', (request) => request.method() !== 'GET' && writes.push(request.url()));
    const card = (name: string) =>
      page.locator('ps-template-gallery li').filter({ has: page.getByRole('button', { name }) });
    await page.getByRole('button', { name: 'Grow your list' }).click();
    await expect(card('Pre-order')).toHaveCount(0);
    await card('Email, then phone').getByRole('button', { name: 'Preview' }).click();

    const dialog = page.getByRole('dialog', { name: 'Email, then phone' });
    const preview = dialog.frameLocator('iframe');
    await preview.getByLabel('Your email').fill('ada@example.com');
    await preview.getByRole('checkbox').check();
    await preview.getByRole('button', { name: 'Continue' }).click();
    await expect(dialog.getByRole('button', { name: 'Phone' })).toHaveAttribute('aria-pressed', 'true');
    await dialog.getByRole('button', { name: 'Mobile' }).click();
    await expect(preview.getByLabel('Mobile number').first()).toBeVisible();
    expect(await preview.locator('html').evaluate(() => innerWidth)).toBe(390);
    await dialog.getByRole('button', { name: 'Thank you' }).click();
    await expect(preview.getByText('HELLO15')).toBeVisible();
    await expectAccessible(page);
    expect(writes).toEqual([]);

    await dialog.getByRole('button', { name: 'Use this template' }).click();
    await page.waitForURL(/editor\.html\?widget=/);
    const made = await app.json('GET', `/api/widgets/${new URL(page.url()).searchParams.get('widget')}`);
    expect(made.name).toBe('Email, then phone');
    expect(made).not.toHaveProperty('goal');
  });

  test('shows state and leads, and duplicates and deletes', async ({ app, page, openAdmin }) => {
    const id = await app.publish(formOf([field('city')], { name: '<b>Spring</b>' }));
    await app.json('POST', `/api/public/widgets/${id}/submissions`, { submissionId: 'one', data: { city: 'Lviv' } });
    await openAdmin('/');
    const rows = page.getByRole('listitem').filter({ hasText: '<b>Spring</b>' });
    await expect(rows).toHaveText([/Live.*1 lead\b/s]);
    await page.getByRole('button', { name: 'Duplicate <b>Spring</b>' }).click();
    await expect(rows).toHaveText([/Draft.*0 leads/s, /Live/]);

    const remove = page.getByRole('button', { name: 'Delete <b>Spring</b>', exact: true });
    await remove.click();
    await expect(page.getByRole('dialog')).toContainText('Its 1 lead will be deleted too.');
    await page.keyboard.press('Escape');
    expect((await app.request('GET', `/api/widgets/${id}`)).status).toBe(200);
    await remove.click();
    await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
    await expect(rows).toHaveText([/Draft/]);
    expect((await app.request('GET', `/api/widgets/${id}`)).status).toBe(404);
  });

  test('imports a file as Windows saves it, and says why it refuses another', async ({ page, openAdmin }) => {
    await openAdmin('/');
    const importFile = async (file) => {
      const chooser = page.waitForEvent('filechooser');
      await page.getByRole('button', { name: 'Import JSON' }).click();
      await (await chooser).setFiles(file);
    };
    await importFile(
      fileOf('ok.json', Buffer.from(`\ufeff${JSON.stringify(formOf([], { name: 'Весна' }))}`, 'utf16le')),
    );
    await expect(page.getByRole('heading', { name: 'Весна' })).toBeVisible();
    await importFile(fileOf('cut.json', '{"name":'));
    await expect(page.getByRole('dialog', { name: 'cut.json was not imported' })).toContainText('not valid JSON');
  });

  test('pages through many widgets, and searches all of them', async ({ app, page, openAdmin }) => {
    for (let number = 1; number <= 27; number++) await app.create(formOf([], { name: `Crème ${number}` }));
    await openAdmin('/');
    const names = page.locator('ps-widget-list').getByRole('heading', { level: 3 });
    await page.getByLabel('Search widgets').fill('creme');
    await expect(page.getByText('1–25 of 27')).toBeVisible();
    await page.getByRole('button', { name: 'Older' }).click();
    await expect(names).toHaveText(['Crème 2', 'Crème 1']);
    await page.getByRole('button', { name: 'Newer' }).click();
    await expect(names).toHaveCount(25);
    await page.getByLabel('Search widgets').fill('2 creme 1');
    await expect(names).toHaveText(['Crème 21', 'Crème 12']);
    await expect(page.getByRole('button', { name: 'Older' })).toBeHidden();
  });

  test('says when the server is out of reach, and recovers', async ({ app, page, openAdmin }) => {
    for (const name of ['Alder', 'Birch', 'Cedar', 'Elm', 'Fir', 'Hazel']) await app.create(formOf([], { name }));
    await page.route('**/api/widgets?*', (route) => route.abort());
    await openAdmin('/');
    await expect(page.getByRole('alert')).toContainText('The server cannot be reached.');
    await page.unroute('**/api/widgets?*');
    await page.getByRole('button', { name: 'Try again' }).click();
    await page.getByLabel('Search widgets').fill('bIRch');
    await expect(page.getByRole('heading', { level: 3 })).toHaveText(['Birch']);
  });
});

test.describe('the sample page', () => {
  test('shows the newest published widget, and says so when there is none', async ({ page }) => {
    const app = await new App().start();
    try {
      const note = page.getByRole('complementary');
      await page.goto(`${app.url}/script.html`);
      await expect(note).toContainText('Sign in to see');
      await signIn(page, app);
      await page.reload();
      await expect(note).toContainText('No widget is published yet');
      await expectAccessible(page);

      const older = await app.publish(formOf([text('The older one')]));
      await app.publish(formOf([text('The newer one')]));
      await app.json('PUT', `/api/widgets/${older}`, await app.json('GET', `/api/widgets/${older}`));
      await page.reload();
      await expect(page.locator('#widget').getByText('The newer one')).toBeVisible();
      await expectAccessible(page);

      await app.json('POST', `/api/widgets/${older}/pause`);
      await page.goto(`${app.url}/script.html?widget=${older}`);
      await expect(note).toContainText('Test is paused.');
    } finally {
      await app.stop();
    }
  });

  test('takes a lead from someone who is not signed in', async ({ app, page }) => {
    await page.goto(`${app.url}/script.html?widget=${await app.create(formOf([]))}`);
    await expect(page.getByRole('complementary')).toContainText('This widget is not published.');
    const id = await app.publish(formOf([field('city')], { layout: 'DETACHED' }));
    await page.goto(`${app.url}/script.html?widget=${id}`);
    await page.getByLabel('city').fill('Lviv');
    await page.keyboard.press('Enter');
    await expect(page.getByText('Thank you')).toBeVisible();
    expect(await app.leads(id)).toEqual([{ city: 'Lviv' }]);
    await app.json('POST', `/api/widgets/${id}/pause`);
    await page.reload();
    await expect(page.getByRole('complementary')).toContainText('This widget is paused.');
  });
});
