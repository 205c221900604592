// One project under `dev`, whose components bring Lit, Preact and fonts.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { App } from '../support/App';
import { REPO, writeFiles } from '../support/cli';
import { EditorPage } from '../support/EditorPage';
import { expect, test } from '../support/fixtures';
import { component, projectOf, readOutput } from '../support/projects';
import { formOf, node } from '../support/widgets';

const FONT = readFileSync(require.resolve('@fontsource/pacifico/files/pacifico-latin-400-normal.woff2'));
const CARD = 'components/CardComponent/card.ts';

const cardProject = {
  ...component('CardComponent', {
    top: `import { html, render } from 'lit'; import './card'; import styles from './card.css';`,
    manifest: `metaDescription: { label: { en: 'Card' } }`,
    body: `static styles = styles;
      connectedCallback() {
        render(html\`<test-card class="wide test-card" word="cards"></test-card>\`, this.getRootElement());
        this.getRootElement().querySelector('test-card').title = 'found';
      }`,
  }),
  // The older decorators, with a field that is no accessor.
  [CARD]: `import { html, LitElement } from 'lit';
    import { customElement, property, state } from 'lit/decorators.js';
    @customElement('test-card')
    export class Card extends LitElement {
      @property() word = '';
      @state() count = 0;
      render() { return html\`<button @click=\${() => this.count++}>First: \${this.count} \${this.word}</button>\`; }
    }`,
  'components/CardComponent/card.css':
    'test-card { display: block; border-top: 3px solid } .test-card { margin-top: 7px }',
};

const fontProject = {
  ...component('SheetFontComponent', {
    top: `import styles from './font.css';`,
    body: `static styles = styles; connectedCallback() { this.getRootElement().innerHTML = '<span>From a sheet</span>'; }`,
  }),
  'components/SheetFontComponent/font.css': `@font-face { font-family: 'Brand Hand'; src: url(./hand.eot?#iefix), url(./hand.woff2) }
    span { font: 40px 'Brand Hand', monospace }`,
  'components/SheetFontComponent/hand.woff2': FONT,
  'components/SheetFontComponent/hand.eot': '',
  ...component('InlineFontComponent', {
    body: `connectedCallback() {
      this.getRootElement().innerHTML = \`<style>@font-face { font-family: Inline; src: url(\${this.assets('hand.woff2')}) }</style><span>From a style</span>\`;
      this.getRootElement().lastChild.style.font = '40px Inline, monospace';
    }`,
  }),
  'components/InlineFontComponent/assets/hand.woff2': FONT,
};

let project: string;
let app: App;

test.beforeAll(async () => {
  project = projectOf({
    'claspo.config.js': `module.exports = { useComponents: ['SysContainerComponent', 'SysTextComponent', 'SysButtonComponent'] };`,
    ...cardProject,
    ...fontProject,
  });
  for (const name of ['HeartsComponent', 'QuantityComponent'])
    cpSync(join(REPO, 'examples/components', name), join(project, 'components', name), { recursive: true });
  app = await new App({ project, command: 'dev' }).start();
});
test.afterAll(() => app.stop());

const edit = (file: string, from: string, to: string) =>
  writeFiles(project, { [file]: readOutput(project, file).replace(from, to) });

test('Lit and Preact fields work in two widgets on one page', async ({ page, site }) => {
  const form = formOf([node('HeartsComponent'), node('QuantityComponent')]);
  const ids = [await app.publish(form), await app.publish(form)];
  await page.goto(site.page(ids.map((id) => `<div id="w${id}">${app.snippet(id)}</div>`).join('')));
  for (const [index, id] of ids.entries()) {
    const widget = page.locator(`#w${id}`);
    await widget.getByRole('button', { name: 'Send' }).click();
    await expect(widget.getByRole('radio', { name: '1/5' })).toBeFocused();
    await widget.getByRole('radio', { name: `${index + 2}/5` }).check();
    await widget.getByRole('button', { name: '+' }).click();
    await widget.getByRole('button', { name: 'Send' }).click();
    await expect(widget.getByText('Thank you')).toBeVisible();
    expect(await app.leads(id)).toEqual([{ hearts: index + 2, quantity: 2 }]);
  }
});

test('a saved Lit or Preact file shows on the canvas, and two releases each keep their own code', async ({
  page,
  site,
}) => {
  const form = formOf([node('CardComponent')]);
  const first = await app.publish(form);
  const editor = await new EditorPage(page, app).open(formOf([node('CardComponent'), node('QuantityComponent')]));
  await expect(editor.canvas.getByText('First: 0 cards')).toBeVisible();
  edit(CARD, 'First', 'Second');
  await expect(editor.canvas.getByText('Second: 0 cards')).toBeVisible({ timeout: 60_000 });
  edit('components/QuantityComponent/Stepper.tsx', '<output>', '<output>pieces: ');
  await expect(editor.canvas.getByText('pieces: 1')).toBeVisible({ timeout: 60_000 });

  const second = await app.publish(form);
  await page.goto(site.page(app.snippet(first) + app.snippet(second)));
  for (const version of ['First', 'Second']) {
    await page.getByText(`${version}: 0 cards`).click();
    const card = page.getByTitle('found').filter({ hasText: `${version}: 1 cards` });
    await expect(card).toHaveCSS('border-top-width', '3px');
    await expect(card).toHaveCSS('margin-top', '7px');
  }
});

test('a tag that the page defined first stays the page’s', async ({ page, site }) => {
  const id = await app.publish(formOf([node('CardComponent')]));
  const own = `<script>customElements.define('test-card', class extends HTMLElement { connectedCallback() { this.append('The shop’s') } })</script>`;
  await page.goto(site.page(`${own}<test-card></test-card>${app.snippet(id)}`));
  await expect(page.getByText('0 cards')).toBeVisible();
  await expect(page.getByText('The shop’s')).toHaveCount(1);
});

test('a component’s fonts show, and the page’s text keeps its own', async ({ page, site }) => {
  const id = await app.publish(formOf([node('SheetFontComponent'), node('InlineFontComponent')]));
  const sample = (text: string, font: string) => `<p><span style="font: 40px ${font}">${text}</span></p>`;
  const samples = sample('Twelve signs', 'monospace') + sample('Of the shops', `'Brand Hand', monospace`);
  await page.goto(
    site.page(samples + app.snippet(id) + app.snippet(await app.publish(formOf([node('SheetFontComponent')])))),
  );
  // All four texts have twelve letters, so in the fallback font they are equally wide.
  const widthOf = async (text: string) => (await page.getByText(text).last().boundingBox())!.width;
  const fallback = await widthOf('Twelve signs');
  await expect.poll(() => widthOf('From a sheet')).not.toBe(fallback);
  await expect.poll(() => widthOf('From a style')).not.toBe(fallback);
  expect(await widthOf('Of the shops')).toBe(fallback);
  expect(await page.evaluate(() => [...document.fonts].map(({ status }) => status))).toEqual(['loaded', 'loaded']);
});
