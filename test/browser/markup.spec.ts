import { gzipSync } from 'node:zlib';
import { App } from '../support/App';
import { buildProject } from '../support/cli';
import { emailForm } from '../support/embedding';
import { test as base, ENGINES, expect } from '../support/engines';
import { ChromiumTab } from '../support/engines/ChromiumTab';
import type { Tab } from '../support/engines/Tab';
import { MARKUP_SAMPLES } from '../support/markupSamples';
import { component } from '../support/projects';
import { field, formOf, node, text, view, widgetOf } from '../support/widgets';

/** Shows `html`, and notes what was there at once. */
const showing = (name: string, html: string) =>
  component(name, {
    top: "import insertHtmlIntoElement from '@claspo/common/dom/insertHtmlIntoElement';",
    body: `connectedCallback() {
      const element = this.getRootElement().appendChild(document.createElement('div'));
      element.setAttribute('cl-element', 'text');
      insertHtmlIntoElement({ element, html: ${html} });
      element.dataset.atOnce = element.innerHTML;
    }`,
  });

const test = base.extend<object, { authors: App }>({
  authors: [
    async ({}, use) => {
      const project = await buildProject({
        'claspo.config.js':
          "module.exports = { useComponents: ['SysContainerComponent', 'PassesComponent', 'MakesComponent'] };",
        ...showing('PassesComponent', 'this.getProps().content.text'),
        ...showing('MakesComponent', '`${this.getProps().content.text}<!-- made -->`'),
      });
      const app = await new App({ project }).start();
      await use(app);
      await app.stop();
    },
    { scope: 'worker', timeout: 240_000 },
  ],
});

const sources = MARKUP_SAMPLES.map(([source]) => source);
const results = MARKUP_SAMPLES.map(([, result]) => result);
const samplesIn = (name: string) => widgetOf([view(sources.map((text) => node(name, { content: { text } })))]);
const TEXTS = '[cl-element=text]';

const strictPage = ({ url }: App, policies: string) => ({
  headers: {
    'content-security-policy': `default-src 'none'; script-src ${url}; connect-src ${url}; require-trusted-types-for 'script'; trusted-types ${policies}`,
  },
});
const shownIn = (tab: Tab) => tab.evaluateAll(TEXTS, (all) => all.map((element) => element.innerHTML));
const atOnceIn = (tab: Tab) => tab.evaluateAll(TEXTS, (all) => all.map((element) => element.dataset.atOnce));
async function fetchedBy(tab: Tab) {
  const urls = await tab.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  return urls.filter((url) => !/\/(events|submissions|favicon.ico)$/.test(url));
}

for (const engine of ['Chromium', ...ENGINES] as const) {
  test.describe(engine, () => {
    test.use(engine === 'Chromium' ? { tab: ({ page }, use) => use(new ChromiumTab(page)) } : { engine });

    test('two widgets show their markup under a strict CSP, with no further request', async ({ app, site, tab }) => {
      const ids = [await app.publish(samplesIn('SysTextComponent')), await app.publish(samplesIn('SysTextComponent'))];
      await tab.goto(site.page(ids.map((id) => app.snippet(id)).join(''), strictPage(app, "'none'")));
      await expect.poll(() => shownIn(tab)).toEqual([...results, ...results]);
      expect(await tab.evaluateOn('a[style]', (link) => getComputedStyle(link).color)).toBe('rgb(255, 0, 0)');
      expect(await fetchedBy(tab)).toHaveLength(2);
    });

    test('a required consent with a link shows in each language, and is stored', async ({ app, site, tab }) => {
      const label = 'I accept the <a href="/terms">terms</a>';
      const consent = field('agreed', { required: true }, { component: 'SysConsentComponent', content: { label } });
      const translations = { de: { agreed: { 'content,label': 'Ich akzeptiere die <a href="/agb">AGB</a>' } } };
      const id = await app.publish(formOf([consent], { translations }));
      await tab.goto(site.page(app.snippet(id), { lang: 'de' }));
      await tab.waitFor({ css: 'label a[href="/agb"]', text: 'AGB' });
      await tab.goto(site.page(app.snippet(id)));
      await tab.waitFor({ css: 'label a[href="/terms"]', text: 'terms' });
      await tab.click('input[type=checkbox]');
      await tab.click({ css: 'button', text: 'Send' });
      await expect.poll(() => app.leads(id)).toEqual([{ agreed: true }]);
    });

    test('a form with a bold word is one request, and at most 400 bytes more', async ({ app, site, tab }) => {
      const sizes: number[] = [];
      for (const heading of ['Join us', '<b>Join</b> us']) {
        await tab.goto(site.page(app.snippet(await app.publish(emailForm('BUILT_IN', undefined, heading)))));
        await tab.waitFor({ text: 'Join us' });
        const urls = await fetchedBy(tab);
        expect(urls).toHaveLength(1);
        sizes.push(gzipSync(await (await fetch(urls[0])).text()).length);
      }
      await tab.waitFor({ css: 'b', text: 'Join' });
      expect(sizes[1] - sizes[0]).toBeLessThanOrEqual(400);
    });

    test("an author's component shows a prop's markup at once, with no sanitiser", async ({ authors, site, tab }) => {
      const id = await authors.publish(samplesIn('PassesComponent'));
      await tab.goto(site.page(authors.snippet(id), strictPage(authors, "'none'")));
      await expect.poll(() => atOnceIn(tab)).toEqual(results);
      expect(await fetchedBy(tab)).toHaveLength(1);
    });

    test('two widgets make markup at run time under Trusted Types', async ({ authors, site, tab }) => {
      const ids = [
        await authors.publish(samplesIn('MakesComponent')),
        await authors.publish(samplesIn('MakesComponent')),
      ];
      await tab.goto(site.page(ids.map((id) => authors.snippet(id)).join(''), strictPage(authors, 'dompurify')));
      await expect.poll(() => atOnceIn(tab)).toEqual([...results, ...results]);
      expect(await tab.evaluateOn('a[style]', (link) => getComputedStyle(link).color)).toBe('rgb(255, 0, 0)');
      expect((await fetchedBy(tab)).some((url) => url.includes('purify'))).toBe(engine !== 'Chromium');
    });
  });
}

test('where the page refuses the sanitiser, the words still show', async ({ authors, site, webkit }) => {
  const made = node('MakesComponent', { content: { text: '<style>b{}</style><b>Half</b> price' } });
  const id = await authors.publish(widgetOf([view([made])]));
  await webkit.goto(site.page(authors.snippet(id), strictPage(authors, "'none'")));
  await expect.poll(() => shownIn(webkit)).toEqual(['Half price']);
});

test('the canvas shows what visitors get', async ({ app, openAdmin, page }) => {
  await openAdmin(`/editor.html?widget=${await app.create(samplesIn('SysTextComponent'))}`);
  const texts = page.frameLocator('iframe[title=Canvas]').locator(TEXTS);
  await expect.poll(() => texts.evaluateAll((all) => all.map((element) => element.innerHTML))).toEqual(results);
});

test('the preview merges answers', async ({ app, openAdmin, page }) => {
  await openAdmin(`/editor.html?widget=${await app.create(formOf([field('name'), text('Hi <b>{{name}}</b>')]))}`);
  await page.getByRole('button', { name: 'Preview' }).click();
  const preview = page.frameLocator('iframe[title=Preview]');
  await preview.getByRole('textbox').fill('Ana');
  await expect(preview.locator('b')).toHaveText('Ana');
});

test('a published text merges an answer into its words and its link', async ({ show, page }) => {
  await show(formOf([field('name'), text('<a href="/hello?to={{name}}">Hi {{name|<i>you</i>}}</a>')]));
  await expect(page.locator('a i')).toHaveText('you');
  await page.getByRole('textbox').fill('<b>A&B');
  await expect(page.getByRole('link', { name: 'Hi <b>A&B' })).toHaveAttribute('href', '/hello?to=%3Cb%3EA%26B');
});

test('markup beyond the limits is refused, with its node', async ({ app }) => {
  const deep = text('<div>'.repeat(30_000));
  const response = await app.request('POST', `/api/widgets/${await app.create(formOf([deep]))}/publish`);
  expect(response.status).toBe(422);
  expect((await response.json()).problems).toEqual([
    { nodeId: deep.id, path: 'content,text', message: 'A formatted text nests its tags more than 512 deep' },
  ]);
});
