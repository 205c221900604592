import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { App } from '../support/App';
import { buildProject, REPO } from '../support/cli';
import { expect, test } from '../support/fixtures';
import { field, formOf, node } from '../support/widgets';

const LANGUAGES = readdirSync(join(REPO, 'i18n')).map((file) => basename(file, '.json'));
const TAKEN = 'control,validation,validationErrors,TAKEN';

const NICKNAME = `
  import WcControlledElement from '@claspo/renderer/sdk/WcControlledElement';
  const manifest = {
    name: 'NickComponent',
    props: { control: { name: 'nick' } },
    i18n: { en: { '${TAKEN}': 'Taken' }, ua: { '${TAKEN}': 'Зайнято' } },
  };
  export default class NickComponent extends WcControlledElement {
    static define = { name: 'my-nick', model: manifest.name, manifest };
    connectedCallback() {
      this.getRootElement().innerHTML = '<input aria-label="nick">';
      this.createControlWithValidation([(value) => ({ isValid: value != 'admin', errorKey: 'TAKEN' })]);
    }
  }`;

test('a built-in and a custom error show in the visitor’s language', async ({ page, site }) => {
  test.slow();
  const project = await buildProject({
    'claspo.config.js': `module.exports = {
      useComponents: ['SysContainerComponent', 'SysTextComponent', 'SysInputComponent', 'SysButtonComponent'],
      messages: { de: { TAKEN: 'Vergeben' } },
    };`,
    'components/NickComponent/NickComponent.js': NICKNAME,
  });
  const app = await new App({ project }).start();
  try {
    const name = field('name', { minLength: 3, validationErrors: { MIN_LENGTH: 'Too short' } });
    const translations = { de: {}, uk: {}, fr: {}, ar: { nick: { [TAKEN]: 'محجوز' } } };
    const id = await app.publish(formOf([name, node('NickComponent', {}, undefined, 'nick')], { translations }));

    for (const [lang, direction, builtIn, custom] of [
      ['sv', 'ltr', 'Too short', 'Taken'],
      ['de-AT', 'ltr', 'Geben Sie mindestens 3 Zeichen ein', 'Vergeben'],
      ['ua', 'ltr', 'Введіть щонайменше 3 символи', 'Зайнято'],
      ['fr', 'ltr', 'Saisissez au moins 3 caractères', 'Taken'],
      ['AR_eg', 'rtl', /^أدخل [3٣] أحرف على الأقل$/, 'محجوز'],
    ] as const) {
      await page.goto(site.page(app.snippet(id), { lang }));
      await page.getByLabel('name').fill('Al');
      await page.getByLabel('nick').fill('admin');
      await page.getByRole('button').click();
      await expect(page.getByText(builtIn)).toHaveCSS('direction', direction);
      await expect(page.getByText(custom, { exact: true })).toBeVisible();
    }
  } finally {
    await app.stop();
  }
});

for (const [language, lang, direction] of [
  ['ar', 'en', 'rtl'],
  ['en', 'ar', 'ltr'],
] as const) {
  test(`layout follows a widget in ${language} on a page in ${lang}; phone and email read left to right`, async ({
    app,
    page,
    site,
  }) => {
    const fields = [
      field('name'),
      field('email', { validator: 'EMAIL' }),
      field('phone', {}, { component: 'SysPhoneInputComponent' }),
    ];
    const id = await app.publish(formOf(fields, { language }));
    await page.goto(site.page(`<main dir="${lang === 'ar' ? 'rtl' : 'ltr'}">${app.snippet(id)}</main>`, { lang }));
    await expect(page.getByRole('textbox', { name: 'name' })).toHaveCSS('direction', direction);
    for (const name of ['email', 'phone'])
      await expect(page.getByRole('textbox', { name })).toHaveCSS('direction', 'ltr');
  });
}

test('31 languages cost a visitor at most 2 kB more than one, and no other language shows first', async ({
  app,
  page,
  site,
}) => {
  const fields = [field('name', { required: true }), field('email', { required: true, validator: 'EMAIL' })];
  const texts = (language: string) => ({
    name: { 'content,label': `name in ${language}` },
    email: { 'content,label': `email in ${language}` },
  });
  const translations = Object.fromEntries(LANGUAGES.filter((tag) => tag !== 'en').map((tag) => [tag, texts(tag)]));
  const [one, all] = [await app.publish(formOf(fields)), await app.publish(formOf(fields, { translations }))];

  async function cost(id: string, lang: string, label: string) {
    const bodies: Promise<Buffer>[] = [];
    const collect = (response) => response.url().includes('/embed/') && bodies.push(response.body());
    page.on('response', collect);
    await page.goto(site.page(app.snippet(id), { lang }));
    await expect(page.getByLabel(label)).toBeVisible();
    page.off('response', collect);
    return (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  }
  const base = await cost(one, 'en', 'email');
  for (const lang of ['en', 'el', 'hi']) {
    const extra = (await cost(all, lang, lang === 'en' ? 'email' : `email in ${lang}`)) - base;
    console.log(`31 languages, shown in ${lang}: ${extra} bytes (gzip) more than one language`);
    expect(extra).toBeLessThanOrEqual(2000);
  }

  await page.addInitScript(() => {
    const seen = new Set();
    window['seen'] = seen;
    const { attachShadow } = Element.prototype;
    Element.prototype.attachShadow = function (options) {
      const root = attachShadow.call(this, options);
      const note = () =>
        root.querySelectorAll('label').forEach((label) => seen.add(label.textContent!.replace(/\W+$/, '')));
      new MutationObserver(note).observe(root, { childList: true, subtree: true, characterData: true });
      return root;
    };
  });
  await cost(all, 'ja', 'email in ja');
  expect(await page.evaluate(() => [...window['seen']])).toEqual(['name in ja', 'email in ja']);
});
