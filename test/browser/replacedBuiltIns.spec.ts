// Magento's pages load Prototype, which replaces `Array.from`, `remove` and more.
import { readFileSync } from 'node:fs';
import { callApi, emailForm, pageErrors } from '../support/embedding';
import { ChromiumTab } from '../support/engines/ChromiumTab';
import { everyBuiltIn, expectLead, LAYOUTS } from '../support/engines/visit';
import { expect, test } from '../support/fixtures';
import type { Site } from '../support/Site';
import { field, formOf, options } from '../support/widgets';

function prototypeOn(site: Site) {
  const library = readFileSync(require.resolve('prototype-js-core'));
  return `<script src="${site.route('/prototype.js', (_, response) => response.end(library))}"></script>`;
}

test('with Prototype, every built-in shows what it shows without, and its answer is stored', async ({
  app,
  site,
  page,
}) => {
  const head = prototypeOn(site);
  const id = await expectLead({ app, site, tab: new ChromiumTab(page) }, everyBuiltIn(), head);
  expect(await page.evaluate(() => window.Prototype.Version)).toBe('1.7.3');

  const outline = async (head: string) => {
    await page.goto(site.page(app.snippet(id), { head }));
    await page.getByText('US +1').waitFor();
    await page.locator('input[role=combobox][name=city]').waitFor();
    await page.getByRole('button', { name: 'Add' }).click();
    await page
      .getByRole('button', { name: /^Remove/ })
      .first()
      .click();
    return (await page.locator('[data-view]').ariaSnapshot()).replace(/timer.*/, 'timer');
  };
  expect(await outline(head)).toBe(await outline(''));
});

test('where arrays have a toJSON, as in Prototype 1.6, a list is stored as a list', async ({ app, site, page }) => {
  const head = '<script>Array.prototype.toJSON = function () { return `[${this.join(", ")}]`; }</script>';
  const topics = field('topics', {}, { component: 'SysCheckboxListComponent', control: { options: options('tea') } });
  const id = await expectLead({ app, site, tab: new ChromiumTab(page) }, formOf([topics]), head);
  expect(await app.leads(id)).toEqual([{ topics: ['tea'] }]);
  expect(await page.evaluate('[1, 2].toJSON()')).toBe('[1, 2]');
});

for (const layout of LAYOUTS) {
  test(`with Prototype, ${layout} takes a lead, closes and is destroyed`, async ({ app, site, page }) => {
    const errors = pageErrors(page);
    const id = await expectLead({ app, site, tab: new ChromiumTab(page) }, emailForm(layout), prototypeOn(site));
    await expect(page.getByText('Thank you')).toBeVisible();
    for (const method of ['close', 'close', 'destroy']) await callApi(page, method, id);
    await expect(page.locator('[data-view]')).toHaveCount(0);
    expect(errors).toEqual([]);
  });
}
