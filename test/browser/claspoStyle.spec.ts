import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { readBuild } from '../../packages/cli/build/output';
import { assembleRelease } from '../../packages/server/bundling';
import { buildClaspoStyleProject } from '../claspoStyle/project';
import { App } from '../support/App';
import { REPO } from '../support/cli';
import { EditorPage } from '../support/EditorPage';
import { signUpForm } from '../support/embedding';
import { expect, expectAccessible, signIn, test } from '../support/fixtures';
import type { Site } from '../support/Site';
import { button, field, formOf, node, text, view, widgetOf } from '../support/widgets';

let project: string;
let app: App;
test.beforeAll(async () => {
  test.setTimeout(240_000);
  project = await buildClaspoStyleProject();
  app = await new App({ project }).start();
});
test.afterAll(() => app?.stop());

const TOWNS = ['Odesa', 'Kyiv', 'Lviv', 'Dnipro', 'Kharkiv', 'Poltava', 'Rivne', 'Sumy'];

/** Its ids fall, so an object would list them in the wrong order. */
function towns(site: Site) {
  const options = TOWNS.map((label, index) => ({ id: String(90 - index), label }));
  const optionsEndpoint = site.route('/towns', (_, response) => response.end(JSON.stringify({ options })));
  return node('TownsComponent', { content: { optionsEndpoint } });
}

const townBox = (page: Page) => page.getByRole('combobox');
const send = (page: Page) => page.getByRole('button', { name: /^(Send|Надіслати)$/ }).click();

async function show(page: Page, site: Site, widget: object, options?: Parameters<Site['page']>[1]) {
  const id = await app.publish(widget);
  await page.goto(site.page(app.snippet(id), options));
  return id;
}

for (const [lang, messages] of Object.entries({
  en: ['Write it as AB-123', 'Pick one of the towns', 'Tick this to go on'],
  uk: ['Напишіть його як AB-123', 'Оберіть одне з міст', 'Позначте, щоб продовжити'],
})) {
  test(`errors show in ${lang}, and the lead holds the export id`, async ({ page, site }) => {
    const errors: unknown[] = [];
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    const fields = [
      node('HeadlineTextComponent', { content: { text: 'Hello <i>{{member_code|member}}</i>' } }),
      node('BadgeInputComponent'),
      towns(site),
      node('PrivacyAgreementComponent'),
      node('TermsAgreementComponent', { control: { validation: { required: false } } }),
    ];
    const id = await show(page, site, formOf(fields, { layout: 'DETACHED', translations: { uk: {} } }), { lang });
    const [code, privacy] = [page.getByRole('textbox'), page.getByRole('checkbox').first()];
    await expect(page.locator('.frame')).toHaveText('Hello member');
    await expect(page.locator('.frame')).toHaveCSS('border-left-color', 'rgb(28, 27, 41)');
    await expect(page.locator('.input-tooltip svg').first()).toBeHidden();

    await code.fill('12');
    await townBox(page).fill('zz');
    await expect(page.getByText(lang === 'en' ? 'No such town' : 'Такого міста немає')).toBeVisible();
    await page.keyboard.press('Tab');
    await send(page);
    for (const [index, input] of [code, townBox(page), privacy].entries()) {
      await expect(page.getByText(messages[index])).toBeVisible();
      await expect(input).toHaveAccessibleDescription(messages[index]);
      await expect(input).toHaveCSS('border-top-color', 'rgb(255, 0, 0)');
    }
    await expect(page.locator('svg:visible')).toHaveCount(3);
    await expectAccessible(page);

    await code.fill('AB-123');
    await expect(page.locator('.frame')).toHaveText('Hello AB-123');
    await townBox(page).click();
    await expect(page.getByRole('option')).toHaveText(TOWNS);
    await page.getByRole('option', { name: 'Lviv' }).click();
    await expect(townBox(page)).toHaveValue('Lviv');
    await privacy.check();
    await expect(page.locator('svg:visible')).toHaveCount(0);
    const posted = page.waitForRequest('**/submissions');
    await send(page);
    await expect(page.getByText('Thank you')).toBeVisible();

    expect((await posted).postDataJSON().data.privacy_label).toContain('privacy policy</a>');
    const [lead] = (await app.json('GET', `/api/widgets/${id}/submissions`)).items;
    expect(lead.data).toEqual({ member_code: 'AB-123', town: 'town_88', privacy: true, terms: false });
    expect(lead.consents).toEqual({ privacy: expect.stringContaining('privacy policy') });
    expect(errors).toEqual([]);
  });
}

test('the menu works by keyboard in a popup, on a page that refuses inline styles', async ({ page, site }) => {
  const headers = { 'content-security-policy': `default-src 'self' ${app.url}` };
  const id = await show(page, site, formOf([towns(site)], { layout: 'DETACHED' }), { headers });
  await expect(page.locator('.input-tooltip')).toHaveCSS('position', 'absolute');
  await townBox(page).press('ArrowDown');
  await expect(page.getByRole('option').first()).toHaveCSS('padding-left', '12px');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('listbox')).toHaveCount(0);

  await page.keyboard.type('iv');
  await expect(page.getByRole('option')).toHaveText(['Kyiv', 'Lviv', 'Kharkiv', 'Rivne']);
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  await expect(townBox(page)).toHaveValue('Lviv');
  await expect(townBox(page)).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByText('Thank you')).toBeVisible();
  expect(await app.leads(id)).toEqual([{ town: 'town_88' }]);
});

function keepMenusFromTopLayer() {
  const { showPopover } = HTMLElement.prototype;
  HTMLElement.prototype.showPopover = function () {
    if (!this.hasAttribute('data-backdrop')) showPopover.call(this);
  };
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 560 }, hasTouch: true, isMobile: true });

  for (const hasTopLayer of [true, false]) {
    test(`the menu of a low field opens upwards ${hasTopLayer ? 'with' : 'without'} the top layer`, async ({
      page,
      site,
    }) => {
      if (!hasTopLayer) await page.addInitScript(keepMenusFromTopLayer);
      await show(page, site, formOf([towns(site)], { layout: 'FLOATING_BOX' }));
      await townBox(page).tap();
      const menu = page.getByRole('listbox');
      await expect(menu).toBeInViewport({ ratio: 1 });
      const [menuBox, fieldBox] = [(await menu.boundingBox())!, (await townBox(page).boundingBox())!];
      expect(fieldBox.y - menuBox.y - menuBox.height).toBeCloseTo(4, 0);
      expect(menuBox.x).toBeCloseTo(fieldBox.x, 0);
      await page.touchscreen.tap(180, 20);
      await expect(menu).toHaveCount(0);
      await townBox(page).tap();
      await page.getByRole('option', { name: 'Sumy' }).tap();
      await expect(townBox(page)).toHaveValue('Sumy');
    });
  }
});

test('the components draw on the canvas, where the menu opens and closes too', async ({ page }) => {
  const names = ['HeadlineText', 'BadgeInput', 'Towns', 'Agreement'];
  const nodes = names.map((name) => node(`${name}Component`, {}, undefined, name));
  const editor = await new EditorPage(page, app).open(widgetOf([view(nodes)]));
  await editor.node('Towns').getByRole('combobox').click();
  await expect(editor.canvas.getByRole('option')).toHaveText(['Option 1', 'Option 2']);
  await editor.canvas.locator('[data-backdrop]').click({ position: { x: 2, y: 2 } });
  await expect(editor.canvas.getByRole('listbox')).toHaveCount(0);

  const label = editor.node('BadgeInput').locator('.label');
  await label.dblclick();
  await expect(label).toHaveClass(/cl-focused/);
  await page.keyboard.type('Card');
  await page.keyboard.press('Escape');
  await expect(editor.node('BadgeInput').getByRole('textbox')).toHaveAccessibleName('Card');
  await expect(editor.canvas.locator('[data-failed]')).toHaveCount(0);
});

test('a floating image leaves the flow, and a published roller turns', async ({ page, site }) => {
  const host = { element: 'host', styleAttributes: { top: '-20px', right: '10px', width: '80px' } };
  const image = node('SysImageComponent', { floating: true, control: { positioningMode: 'sticky' }, styles: [host] });
  const content = {
    text: '<span cl-id="who"></span>: for <span cl-type="TEXT_ROLLER" cl-id="r">cats</span>',
    mergeTags: { who: { field: 'name', fallback: 'Friend' } },
    textrollers: { r: { words: ['cats', 'dogs'], interval: 500 } },
  };
  await show(page, site, widgetOf([view([image, text('', { content })])], { layout: 'DETACHED' }));
  await expect(page.getByText('Friend: for dogs')).toBeVisible();
  const [card, picture, words] = await page
    .locator('[data-view], sys-image, sys-text')
    .evaluateAll((elements) => elements.map((element) => element.getBoundingClientRect().toJSON()));
  const offsets = [picture.top - card.top, card.right - picture.right, words.top - card.top];
  expect(offsets.map(Math.round)).toEqual([-20, 10, 28]);
});

test('a marketer floats an image from the pane', async ({ page }) => {
  const image = node('SysImageComponent', {}, undefined, 'image');
  const editor = await new EditorPage(page, app).open(widgetOf([view([image, text('Hello')])]));
  await editor.node('image').click();
  await editor.pane.getByText('Style', { exact: true }).click();
  await editor.pane.getByText('Floating', { exact: true }).click();
  await editor.pane.getByText('Float over the content').click();
  await editor.pane.getByLabel('From the right').fill('12');
  await expect(editor.node('image')).toHaveCSS('position', 'absolute');
  await expect(editor.node('image')).toHaveCSS('right', '12px');
  await editor.pane.getByText('Float over the content').click();
  await expect(editor.node('image')).toHaveCSS('position', 'static');
});

test('the server runs PHONE, and keeps to the included countries', async () => {
  const control = { countryCode: 'UA', includedCountries: ['UA'], onlyIncludedCountries: true };
  const phone = field('phone', { validator: 'PHONE' }, { component: 'SysPhoneInputComponent', control });
  const id = await app.publish(formOf([phone, field('other', { validator: 'PHONE' })]));
  const post = async (data: object) => {
    const body = { submissionId: crypto.randomUUID(), data };
    return (await (await app.request('POST', `/api/public/widgets/${id}/submissions`, body)).json()).errors;
  };
  const refused = { phone: 'PHONE_INVALID_NUMBER', other: 'PHONE_INVALID_NUMBER' };
  expect(await post({ phone: '050 123', other: 'call me' })).toEqual(refused);
  expect(await post({ phone: '+442079460321', other: '12' })).toEqual(refused);
  expect(await post({ phone: '050 123 4567', other: '(020) 7946-0321' })).toBeUndefined();
  expect(await app.leads(id)).toEqual([{ phone: '+380501234567', other: '(020) 7946-0321' }]);
});

test('the connector shows a document, posts its lead and tells the page', async ({ page }) => {
  const widget = formOf([node('BadgeInputComponent'), button('No, thanks', 'CLOSE_WIDGET')]);
  const id = await app.publish(widget);
  await signIn(page, app);
  await page.goto(`${app.url}/visitor.html`);
  const connect = (layoutType: string) =>
    page.evaluate(`(async () => {
      window.connector?.disconnect();
      window.heard ??= [];
      window.connector = new StaticDocumentConnector(${JSON.stringify({
        documentModel: widget.document,
        layoutType,
        hostUrl: app.url,
        staticResourcesUrl: app.url,
        subscribeContactUrl: `/api/public/widgets/${id}/submissions`,
        disableGlobalScroll: true,
      })});
      for (const name of ['CLOSE_WIDGET', 'CLOSE_ICON_CLICKED', 'CONTACT_DATA_SUBMIT'])
        connector.on(name, (detail) => heard.push(detail ?? name));
      await connector.connect(document.querySelector('main'));
    })()`);

  await connect('BUILT_IN');
  await page.locator('main').getByRole('textbox').fill('AB-123');
  await send(page);
  await expect(page.getByText('Thank you')).toBeVisible();
  expect(await app.leads(id)).toEqual([{ member_code: 'AB-123' }]);

  for (const name of ['No, thanks', 'Close']) {
    await connect('DETACHED');
    await expect(page.locator('html')).toHaveCSS('overflow', 'hidden');
    await page.getByRole('button', { name }).click();
    await expect(page.locator('html')).toHaveCSS('overflow', 'visible');
  }
  await expect(page.getByText('Thank you')).toHaveCount(0);
  expect(await page.evaluate('heard')).toEqual([
    { data: { member_code: 'AB-123' } },
    'CLOSE_WIDGET',
    'CLOSE_ICON_CLICKED',
  ]);
});

test('a release carries only the extensions that its widget uses', () => {
  const extensions = readdirSync(join(REPO, 'packages/renderer/extensions')).map((file) => file.replace('.ts', ''));
  const extensionsOf = (widget: object, folder = project) => {
    const build = readBuild({
      buildFile: join(folder, '.popsmith/build.json'),
      bundledComponents: join(folder, 'bundled-components'),
    });
    const { entry } = assembleRelease({ widget, widgetId: 'w', releaseId: 'r', build });
    return extensions.filter((name) => build.runtime[name] && entry.includes(build.runtime[name].code));
  };
  const only = (...names: string[]) => formOf(names.map((name) => node(`${name}Component`)));

  expect(extensionsOf(signUpForm(), process.env.POPSMITH_TEST_BUILD)).toEqual([]);
  expect(extensionsOf(only('Note', 'WorkEmail'), process.env.POPSMITH_TEST_BUILD)).toEqual([]);
  expect(extensionsOf(only('BadgeInput'))).toEqual(['boundMethods', 'errorBadge', 'invalidClass', 'styleElements']);
  expect(extensionsOf(only('HeadlineText'))).toEqual(['claspoMembers', 'mergeTagsProcessor', 'styleElements']);
});
