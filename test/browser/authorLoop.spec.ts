import { App } from '../support/App';
import { build, runCli, writeFiles } from '../support/cli';
import { EditorPage } from '../support/EditorPage';
import { expect, expectAccessible, test } from '../support/fixtures';
import { component, projectOf, readOutput } from '../support/projects';
import { formOf, node } from '../support/widgets';

const CONFIG = {
  'claspo.config.js': `module.exports = { useComponents: ['SysContainerComponent', 'SysTextComponent', 'SysButtonComponent'] };`,
};

async function create(project: string, ...words: string[]) {
  expect(await runCli(['new', ...words], project)).toMatchObject({ code: 0 });
}

test('what `new` writes is labelled, accessible and works under a strict CSP', async ({ page, site }) => {
  const project = projectOf({
    ...CONFIG,
    ...component('LazyComponent', {
      body: `async connectedCallback() { this.getRootElement().append((await import('./late')).default()); }`,
    }),
    'components/LazyComponent/late.js': `import { h } from '@claspo/common/dom/h'; export default () => h('p', {}, 'Fetched later');`,
  });
  await create(project, 'star rating', '--input');
  await create(project, 'promo-banner');
  const app = await new App({ project: await build(project) }).start();
  try {
    const id = await app.publish(
      formOf([node('PromoBannerComponent'), node('StarRatingComponent'), node('LazyComponent')]),
    );
    const policy = `default-src 'none'; script-src ${app.url}; connect-src ${app.url}; require-trusted-types-for 'script'`;
    await page.addInitScript(() => {
      window.violations = [];
      addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective), true);
    });
    await page.goto(site.page(`<main>${app.snippet(id)}</main>`, { headers: { 'content-security-policy': policy } }));
    await expect(page.getByText('Promo banner')).toHaveCSS('border-top-width', '1px');
    await expect(page.getByText('Fetched later')).toBeVisible();
    await page.getByRole('button', { name: 'Send' }).click();
    await expect(page.getByLabel('Star rating')).toHaveAccessibleDescription('This field is required');
    await page.getByLabel('Star rating').fill('five');
    await page.keyboard.press('Enter');
    await expect(page.getByText('Thank you')).toBeVisible();
    expect(await app.leads(id)).toEqual([{ star_rating: 'five' }]);
    expect(await page.evaluate(() => violations)).toEqual([]);

    await page.goto(site.page(`<main>${app.snippet(id)}</main>`));
    await page.getByRole('button', { name: 'Send' }).click();
    await expect(page.getByText('This field is required')).toBeVisible();
    await expectAccessible(page);

    // The built module, imported by its plain URL, shares one SDK with the catalog's.
    await page.goto(`${app.url}/script.html`);
    const loaded = await page.evaluate(`(async () => {
      const { sdkUrl } = await (await fetch('/bundled-components/catalog.json')).json();
      const sdk = await import('/bundled-components/' + sdkUrl);
      const { default: Class } = await import('/bundled-components/StarRatingComponent/StarRatingComponent.js');
      return [Class == window.clComponentClass_StarRatingComponent, Class.prototype instanceof sdk.WcControlledElement];
    })()`);
    expect(loaded).toEqual([true, true]);
  } finally {
    await app.stop();
  }
});

test('a component made while the editor is open appears in its panel, and a save shows on its canvas', async ({
  page,
}) => {
  const project = projectOf(CONFIG);
  const app = await new App({ project, command: 'dev' }).start();
  try {
    const editor = await new EditorPage(page, app).open(formOf([]));
    await create(project, 'promo-banner');
    await editor.panelItem('Promo banner').click({ timeout: 60_000 });
    const banner = editor.canvas.getByText('Promo banner');
    await expect(banner).toHaveCSS('border-top-width', '1px');

    const file = 'components/PromoBannerComponent/PromoBannerComponent.css';
    writeFiles(project, { [file]: readOutput(project, file).replace('1px', '5px') });
    await expect(banner).toHaveCSS('border-top-width', '5px', { timeout: 60_000 });
  } finally {
    await app.stop();
  }
});
