import type { Page } from '@playwright/test';
import { expectReason } from '../support/embedding';
import { expect, expectAccessible, test } from '../support/fixtures';
import { PaneDriver } from '../support/pane';
import { button, field, formOf, node, text, view, widgetOf } from '../support/widgets';

const UPRIGHT = { width: 390, height: 844 };
const TURNED = { width: 844, height: 390 };

const required = (name: string, props = {}) => field(name, { required: true }, props);
const box = (page: Page, name: string) => page.getByRole('textbox', { name });
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const expectThanks = (page: Page) => expect(page.getByText('Thank you')).toBeVisible();

test.use({ viewport: UPRIGHT });

test('what a phone hides is not fetched, asked for or agreed to, and comes back on a wide window', async ({
  app,
  show,
  page,
}) => {
  const pictures: string[] = [];
  await page.route('**/picture-*', (route) => {
    pictures.push(route.request().url().split('-').pop());
    return route.fulfill({
      contentType: 'image/svg+xml',
      body: '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    });
  });
  const url = (name: string) => `${app.url}/picture-${name}`;
  const image = (name: string, props = {}) =>
    node('SysImageComponent', { control: { imageSource: { url: url(name) } }, ...props });
  const styles = [{ element: 'host', styleAttributes: { background: `url(${url('background')})` } }];
  const video = node('SysVideoComponent', { content: { url: `${app.url}/film.mp4`, poster: url('poster') } });
  const id = await show(
    formOf([
      image('shown'),
      image('own', { hiddenOn: 'mobile' }),
      view([image('inner'), video, required('name')], { hiddenOn: 'mobile', styles }),
      required('email'),
      required('consent', { component: 'SysConsentComponent', hiddenOn: 'mobile' }),
      required('city', { hiddenOn: 'mobile', conditions: [['email', 'not_empty']] }),
      required('street', { conditions: [['name', 'not_empty']] }),
    ]),
  );
  await box(page, 'email').fill('ada@example.com');
  await expect.poll(() => pictures).toEqual(['shown']);
  await expect(page.getByRole('textbox')).toHaveCount(1);

  await page.setViewportSize({ width: 1000, height: 1400 });
  await expect.poll(() => pictures.toSorted()).toEqual(['background', 'inner', 'own', 'poster', 'shown']);
  await box(page, 'name').fill('Ada');
  await expect(box(page, 'street')).toBeVisible();
  await press(page, 'Send');
  await expect(box(page, 'city')).toHaveAttribute('aria-invalid', 'true');

  await page.setViewportSize(UPRIGHT);
  await expect(page.getByRole('textbox')).toHaveCount(1);
  await press(page, 'Send');
  await expectThanks(page);
  const { items } = await app.json('GET', `/api/widgets/${id}/submissions`);
  expect(items.map(({ data, consents }) => [data, consents])).toEqual([[{ email: 'ada@example.com' }, {}]]);
});

test('a completed step stays complete when the phone is turned', async ({ app, show, page }) => {
  const id = await show(
    widgetOf([
      view([
        required('phone', { hiddenOn: 'desktop' }),
        required('company', { hiddenOn: 'mobile' }),
        button('Next', 'REQUEST', { viewIndexOnSuccess: 1 }),
      ]),
      view([required('size')], { hiddenOn: 'mobile' }),
      view([
        required('email'),
        required('nick', { hiddenOn: 'desktop' }),
        button('Finish', 'REQUEST', { viewIndexOnSuccess: 3 }),
      ]),
      view([text('Thank you')]),
    ]),
  );
  await box(page, 'phone').fill('555');
  await press(page, 'Next');
  await box(page, 'email').fill('ada@example.com');
  await page.setViewportSize(TURNED);
  await expect(box(page, 'nick')).toBeHidden();
  await press(page, 'Finish');
  await expectThanks(page);
  expect(await app.leads(id)).toEqual([{ phone: '555', email: 'ada@example.com' }]);
});

test('a lead that waited on a phone is taken from a wide window', async ({ app, show, page }) => {
  const id = await show(formOf([required('email'), required('name', { hiddenOn: 'mobile' })]));
  await page.route('**/submissions', (route) => route.abort());
  await box(page, 'email').fill('ada@example.com');
  await press(page, 'Send');
  await expect(page.getByRole('alert')).toBeVisible();
  await page.setViewportSize(TURNED);
  await page.unroute('**/submissions');
  await page.reload();
  await expect.poll(() => app.leads(id)).toEqual([{ email: 'ada@example.com' }]);
});

test('a popup whose every view is hidden does not open, and other widgets carry no code for hiding', async ({
  app,
  show,
  page,
}) => {
  const id = await show(widgetOf([view([text('Hello')], { hiddenOn: 'mobile' })], { layout: 'DETACHED' }));
  await expectReason(page, id, 'device-not-targeted');
  const scriptOf = async (props) =>
    (await page.request.get(`${app.url}/embed/${await app.publish(formOf([field('a', {}, props)]))}.js`)).text();
  expect(await scriptOf({ hiddenOn: 'mobile' })).toContain('.hiddenOn');
  expect(await scriptOf({})).not.toContain('hiddenOn');
});

test.describe('in the editor', () => {
  test.use({ viewport: { width: 1440, height: 900 } });
  const host = (styleAttributes) => [{ element: 'host', styleAttributes }];

  test('phones get what was changed on desktop, and keep what is their own', async ({ app, site, page }) => {
    const editor = new PaneDriver(page, app);
    const adaptiveStyles = {
      desktop: host({ background: '#ff0000', paddingTop: '40px', gap: '14px' }),
      mobile: host({ background: '#ff0000', paddingTop: '10px', gap: '4px' }),
    };
    await editor.open([{ ...view([{ ...text('Hello'), id: 'words' }], { adaptiveStyles }), id: 'card' }]);
    await editor.field('Background colour').fill('#ccccff');
    await editor.button('Mobile').click();
    await expect(editor.onCanvas('card')).toHaveCSS('background-color', 'rgb(204, 204, 255)');
    const differences = page.getByRole('region', { name: 'Different on mobile' }).getByRole('listitem');
    await expect(differences).toHaveText(['Padding', 'Gap']);
    await expect(editor.pane.locator('.for-mobile')).toHaveCount(2);
    await expectAccessible(page);
    await editor.button('Reset Gap to desktop’s').click();
    await expect(differences).toHaveText(['Padding']);
    await expect(editor.pane.locator('.for-mobile')).toHaveAttribute('data-control', 'INDENTATION');

    await editor.select('words');
    await editor.field('Hide on').selectOption('Mobile');
    await editor.select('view');
    await expect(editor.onCanvas('words')).toHaveCSS('opacity', '0.3');
    await editor.onCanvas('words').click();
    await editor.tab('Layers');
    await expect(
      page.getByRole('treeitem', { selected: true }).getByRole('img', { name: 'Hidden on mobile' }),
    ).toBeVisible();

    const id = await app.publish(await editor.widget());
    await page.setViewportSize(UPRIGHT);
    const [tab, column] = await Promise.all([
      page.getByRole('tab', { name: 'Layers' }).boundingBox(),
      page.locator('aside.left').boundingBox(),
    ]);
    expect(tab.x + tab.width).toBeLessThanOrEqual(column.x + column.width);

    await page.goto(site.page(app.snippet(id)));
    const card = page.locator('[data-view] > *');
    await expect(card.first()).toHaveCSS('background-color', 'rgb(204, 204, 255)');
    await expect(card.first()).toHaveCSS('padding-top', '10px');
    await expect(card.first()).toHaveCSS('gap', '14px');
    await expect(page.getByText('Hello')).toBeHidden();
  });
});
