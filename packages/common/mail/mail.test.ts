/** @jest-environment node */
import { field, formOf } from '../../../test/support/widgets';
import de from '../../../i18n/de.json';
import en from '../../../i18n/en.json';
import { buildLanguagePack } from '../i18n/buildLanguagePack';
import { applyImport, planImport, widgetSheetRows } from '../i18n/sheets/widgetSheet';
import { WidgetTexts } from '../i18n/WidgetTexts';
import { mailProblems } from '../publishing/mailProblems';
import { composeVisitorMail } from './composeVisitorMail';
import { colorsOf, DEFAULT_COLORS } from './mailLayout';
import { mailTextsOf } from './mailTexts';

const sources = { manifests: {}, catalogs: { en, de } };
const widgetWith = (mail, rest = {}, fields = [field('email'), field('name')]) => formOf(fields, { mail, ...rest });
const problemsOf = (...parts: Parameters<typeof widgetWith>) =>
  mailProblems(widgetWith(...parts), {}).map(({ message }) => message);

test('a reworded text wants a translation, and the others come from the catalog', () => {
  const widget = widgetWith({ welcome: { enabled: true, text: 'Hi {{name}}' } }, { translations: { de: {} } });
  const rows = widgetSheetRows(new WidgetTexts(widget, sources)).filter(([key]) => /mail[,_]/i.test(key));
  expect(rows).toEqual([
    ['shared:mail,welcome,subject', 'Welcome!', 'Willkommen!'],
    ['shared:mail,welcome,text', 'Hi {{name}}', ''],
  ]);
  expect(mailTextsOf(widget, 'de', sources.catalogs).WELCOME_TEXT).toBe('Hi {{name}}');

  const sheet = {
    languages: ['de'],
    warnings: [],
    rows: [{ row: 2, key: rows[1][0], texts: { de: 'Hallo {{name}}' } }],
  };
  applyImport(widget, planImport(new WidgetTexts(widget, sources), sheet));
  expect(mailTextsOf(widget, 'de', sources.catalogs)).toMatchObject({
    WELCOME_TEXT: 'Hallo {{name}}',
    CODE: 'Ihr Code',
  });
  expect(JSON.stringify(buildLanguagePack(widget, 'de', sources))).not.toMatch(/VISITOR_MAIL|Hallo/);
});

test('publishing names what would spoil a mail', () => {
  const welcome = (rest) => ({ welcome: { enabled: true, ...rest } });
  expect(problemsOf(welcome({ text: '{{ name | you }} {{code}}', code: 'X' }))).toEqual([]);
  expect(problemsOf({ welcome: { text: '{{nope}}' } }, {}, [])).toEqual([]);
  expect(problemsOf(welcome({}), {}, [field('name')])).toEqual([expect.stringContaining('needs an Email field')]);
  expect(
    problemsOf(welcome({ subject: '{{code}}' }), {
      translations: { de: { shared: { 'mail,welcome,text': '{{Name}}' } } },
    }),
  ).toEqual([
    'The welcome mail uses {{code}}, but it has no code',
    'The welcome mail (de) uses {{Name}}, but no field named "Name" is sent',
  ]);
  expect(problemsOf({ ...welcome({}), replyTo: 'a@x.example, b@x.example' })).toEqual([
    expect.stringContaining('not one email address'),
  ]);
  expect(problemsOf({ welcome: true })).toEqual(['mail.welcome must be an object']);
  expect(problemsOf({ confirmation: { enabled: 'yes', text: 1 } })).toHaveLength(2);
});

test('only the marketer’s words become links, and an answer is one value in them', () => {
  const text = 'Hi {{name}}, see https://shop.example/?n={{name}}&a=1.\n\n{{city|Anywhere}}';
  const texts = mailTextsOf(widgetWith({ welcome: { text } }), 'en', sources.catalogs);
  const answerTo = (name) => (name === 'name' ? '"<b> https://evil.example {{city}}' : '');
  const mail = composeVisitorMail('welcome', { texts, colors: DEFAULT_COLORS, answerTo, code: '', link: '' });
  const url = 'https://shop.example/?n=%22%3Cb%3E%20https%3A%2F%2Fevil.example%20%7B%7Bcity%7D%7D&a=1';
  expect(mail.text).toBe(`Hi "<b> https://evil.example {{city}}, see ${url}.\n\nAnywhere\n`);
  expect([...mail.html.matchAll(/href="(.*?)"/g)].map(([, href]) => href)).toEqual([url.replace('&', '&#38;')]);
  expect(mail.html).not.toContain('<b>');
});

test('the widget’s accent is used only when it is a plain colour', () => {
  const colors = (accent) => colorsOf({ document: { shared: { cssVars: { '--ps-accent': accent } } } });
  expect(colors('#166534').accent).toBe('#166534');
  expect(colors('red"><img src=x>')).toBe(DEFAULT_COLORS);
});
