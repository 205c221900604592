import type { Locator, Page } from '@playwright/test';
import { emailBox, emailForm, pageErrors, sendEmail } from '../support/embedding';
import { pdf } from '../support/files';
import { expect, test } from '../support/fixtures';
import { field, formOf, node, options, text, view, widgetOf } from '../support/widgets';

const input = (name: string, component: string, control = {}, content = {}, validation = {}) =>
  field(name, validation, { component: `Sys${component}Component`, control, content: { label: name, ...content } });

test.describe('printing', () => {
  for (const layout of ['DETACHED', 'FLOATING_BOX', 'FLOATING_BAR', 'LAUNCHER']) {
    test(`a ${layout} widget is left off the paper, and is as it was afterwards`, async ({ show, page }) => {
      await show(emailForm(layout));
      if (layout === 'LAUNCHER') await page.getByRole('button', { name: 'Open' }).click();
      await emailBox(page).fill('ada@');
      await page.emulateMedia({ media: 'print' });
      await expect(page.getByRole('button')).toHaveCount(0);
      expect(await page.evaluate(() => getComputedStyle(document.documentElement).overflow)).toBe('visible');
      await page.emulateMedia({ media: 'screen' });
      await expect(emailBox(page)).toHaveValue('ada@');
    });
  }

  for (const lockSelector of [undefined, 'article']) {
    test(`a locker covers ${lockSelector ?? 'the page'} on paper until it is unlocked`, async ({ app, site, page }) => {
      const id = await app.publish(emailForm('CONTENT_LOCKER', { lockSelector }));
      await page.goto(site.page(`<article>The story</article>${app.snippet(id)}`));
      await page.emulateMedia({ media: 'print' });
      await expect(page.locator('.layer')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
      await sendEmail(page);
      await expect(page.locator('.layer')).toBeHidden();
      await page.emulateMedia({ media: 'screen' });
      await expect(page.getByText('Thank you')).toBeVisible();
    });
  }
});

/** As Chrome's translator does it: each text node gives way to new words in two `<font>` elements. */
const translatePage = (page: Page) =>
  page.evaluate(() => {
    const visit = (parent: Node) => {
      for (const child of [...parent.childNodes]) {
        if (child instanceof HTMLElement && child.translate && !child.matches('script, textarea, font')) {
          visit(child);
          if (child.shadowRoot) visit(child.shadowRoot);
        } else if (child instanceof Text && child.data.trim()) {
          const [outer, inner] = [document.createElement('font'), document.createElement('font')];
          inner.append(`«${child.data}»`);
          outer.append(inner);
          child.replaceWith(outer);
        }
      }
    };
    visit(document.body);
  });

test('a translated widget goes on working, and its literal values and its lead stay as they were', async ({
  app,
  show,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const errors = pageErrors(page);
  const id = await show(
    formOf([
      node('SysPromoCodeComponent', { content: { text: 'SUMMER' } }),
      field('name'),
      text('Hello {{name|friend}}'),
      input('size', 'DropdownInput', { options: options('small', 'large') }),
      input('plant', 'DropdownInput', { options: options('fern', 'moss') }, { search: 'always' }),
      input('pot', 'RadioGroup', { options: options('clay', 'tin') }),
      input('phone', 'PhoneInput', { country: 'NO' }),
      input('cv', 'FileUpload'),
    ]),
  );
  await page.getByRole('textbox', { name: 'name' }).fill('Rose');
  await page.getByLabel('cv').setInputFiles(pdf('spring.pdf'));
  await expect(page.locator('.phone span')).toHaveText('NO +47');
  await page.locator('input[role=combobox]').click();
  await translatePage(page);

  await page.getByText('«moss»').click();
  for (const literal of ['SUMMER', 'Rose', 'spring.pdf', 'NO +47'])
    await expect(page.getByText(literal, { exact: true })).toBeVisible();
  await page.getByText('SUMMER').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('SUMMER');
  await page.getByRole('textbox', { name: 'name' }).fill('Iris');
  await expect(page.getByText('Iris', { exact: true })).toBeVisible();
  await page.getByLabel('size').selectOption({ label: '«large»' });
  await page.getByText('«tin»').click();
  await page.getByText('«Send»').click();
  await expect(page.getByText('Thank you')).toBeVisible();
  expect(await app.leads(id)).toMatchObject([
    { name: 'Iris', size: 'large', plant: 'moss', pot: 'tin', cv: [{ name: 'spring.pdf' }] },
  ]);
  expect(errors).toEqual([]);
});

test.describe('forced colours', () => {
  test.use({ forcedColors: 'active', colorScheme: 'dark', viewport: { width: 700, height: 1700 } });

  /** What forced colours leave to tell one state from another. */
  const edgeOf = (locator: Locator) =>
    locator.evaluate((element) => {
      const { borderBottom, backgroundColor } = getComputedStyle(element);
      return `${borderBottom} ${backgroundColor}`;
    });
  const expectDistinct = async (...locators: Locator[]) =>
    expect(new Set(await Promise.all(locators.map(edgeOf))).size).toBe(locators.length);

  test('the page does not show through a card that has lost its gradient', async ({ show, page }) => {
    const styles = [{ element: 'host', styleAttributes: { background: 'linear-gradient(red, blue)' } }];
    await show(widgetOf([view([text('Sale')], { styles })], { layout: 'FLOATING_BOX' }));
    await expect(page.locator('[data-view]')).toHaveCSS('background-color', 'rgb(0, 0, 0)');
  });

  test('every state differs from its opposite, and the card and its buttons have edges', async ({ show, page }) => {
    const tab = (label: string, child: object) => node('SysTabComponent', { content: { label } }, [child]);
    const slide = (words: string) => node('SysSlideComponent', {}, [text(words)]);
    await show(
      formOf(
        [
          node('SysTabsComponent', {}, [tab('One', field('email', { required: true })), tab('Two', text('More'))]),
          field('name'),
          input('on', 'Checkbox', { defaultValue: true }, { toggle: true }),
          input('off', 'Checkbox', {}, { toggle: true }),
          input('pot', 'RadioGroup', { options: options('clay', 'tin'), defaultValue: 'tin' }, { layout: 'cards' }),
          input('stars', 'Feedback', { defaultValue: 3 }),
          input('score', 'Feedback', { scale: 'nps', defaultValue: 7 }),
          input('day', 'Calendar'),
          input('amount', 'Range'),
          input('cv', 'FileUpload', {}, {}, { required: true }),
          input('photo', 'FileUpload'),
          node('SysSliderComponent', {}, [slide('First'), slide('Second')]),
          node('SysVideoComponent', { content: { url: 'https://video.example/film.mp4' } }),
        ],
        { layout: 'DETACHED' },
      ),
    );
    const days = page.locator('.days button:not([aria-current], .outside)');
    await days.first().click();
    await page.getByRole('button', { name: 'Send' }).click();
    await expect(emailBox(page)).toHaveAttribute('aria-invalid', 'true');
    await page.route('**/uploads?*', () => {});
    await page.getByLabel('photo').setInputFiles(pdf());
    await page.getByRole('textbox', { name: 'name' }).focus();
    await test
      .info()
      .attach('forced colours', { body: await page.screenshot({ path: test.info().outputPath('all.png') }) });

    await expectDistinct(emailBox(page), page.getByRole('textbox', { name: 'name' }));
    await expectDistinct(...(await page.getByRole('tab').all()));
    await expectDistinct(...(await page.getByRole('switch').all()));
    await expectDistinct(...(await page.locator('.picker').all()));
    await expectDistinct(days.first(), days.last(), page.locator('.days [aria-current]'));
    await expectDistinct(page.locator('.nps .tick').nth(7), page.locator('.nps .tick').nth(8));
    await expect(page.locator('.stars svg').nth(2)).toHaveCSS('fill', 'rgb(255, 255, 255)');
    await expect(page.locator('.stars svg').nth(3)).toHaveCSS('fill', 'none');
    await expect(page.locator('[data-view]').first()).toHaveCSS('outline', 'rgb(255, 255, 255) solid 1px');
    await expect(page.getByRole('button', { name: 'Close' })).toHaveCSS('border-top-width', '1px');
  });
});
