import { expect, test } from '@playwright/test';
import iconv from 'iconv-lite';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPO, runCli, tempDir, writeFiles } from '../support/cli';

const project = (files = {}, config = '{}') =>
  writeFiles(tempDir('project'), { 'claspo.config.js': `module.exports = ${config};`, ...files });
const i18n = (folder: string, ...args: string[]) => runCli(['i18n', ...args], folder);
const read = (folder: string, file: string) => readFileSync(join(folder, file), 'utf8');
const error = (key: string) => `control,validation,validationErrors,${key}`;

const component = (texts: object) => ({
  'components/CodeComponent/checks.js': `
    export const free = () => (value) => ({ isValid: value != 'a', errorKey: 'CODE_ALREADY_USED' });
    export const shaped = (value) => ({ isValid: !!value, errorKey: value ? null : 'CODE_INVALID' });`,
  'components/CodeComponent/CodeComponent.js': `
    import WcControlledElement from '@claspo/renderer/sdk/WcControlledElement';
    import { free, shaped } from './checks';
    const manifest = { name: 'CodeComponent', props: { content: { label: 'Code' } }, i18n: ${JSON.stringify(texts)} };
    export default class CodeComponent extends WcControlledElement {
      static define = { name: 'my-code', model: manifest.name, manifest };
      connectedCallback() {
        this.createControlWithValidation([shaped], { validationMap: { CODE_FREE: free() } });
      }
    }`,
});

test('a sheet goes out, and only what the translator changed comes back', async () => {
  const folder = project({ 'i18n/ua.json': '{ "OPEN": "Розгорнути" }' });
  await i18n(folder, 'export', 'texts.csv', '--languages', 'UA');
  const sheet = read(folder, 'texts.csv');
  expect(sheet).toMatch(/^\ufeffkey,en,uk\r\n[^]*\nOPEN,Open,Розгорнути\r\n/);

  writeFiles(folder, { 'back.csv': iconv.encode(sheet.slice(1).replace('Закрити', 'Згорнути'), 'win1251') });
  expect(await i18n(folder, 'import', 'back.csv')).toEqual({
    code: 0,
    output: expect.stringContaining('windows-1251'),
  });
  expect(JSON.parse(read(folder, 'i18n/ua.json'))).toEqual({ OPEN: 'Розгорнути', CLOSE: 'Згорнути' });
});

test('a sheet with a fault changes nothing', async () => {
  const folder = project({ 'texts.csv': 'key;de\nCLOSE;Zu\nMIN;Zu klein' });
  const { code, output } = await i18n(folder, 'import', 'texts.csv');
  expect([code, existsSync(join(folder, 'i18n'))]).toEqual([1, false]);
  expect(output).toContain('Row 3: The de text has lost the placeholder {min}');
});

test('check passes this project', async () => {
  expect(await i18n(REPO, 'check')).toEqual({ code: 0, output: expect.stringMatching(/^en +English .* 100%/) });
});

test("check lets a validationMap entry's message stand in for the key that it returns", async () => {
  const texts = { [error('CODE_FREE')]: 'Used', [error('CODE_INVALID')]: 'Wrong' };
  const { code, output } = await i18n(project(component({ en: texts, ua: texts })), 'check');
  expect(output).toMatch(/uk +Ukrainian .* 100%/);
  expect(output).toMatch(/de +German .* 9\d%/);
  expect(code).toBe(0);
});

test('check fails on missing and misspelt keys in catalogs, manifests and code', async () => {
  const files = {
    ...component({
      en: { [error('CODE_FREE')]: 'Used' },
      de: { 'content,lable': 'Code', [error('CODE_FRE')]: 'Benutzt' },
    }),
    'i18n/en.json': '{ "VAT_UNKNOWN": "Unknown number" }',
    'i18n/de.json': '{ "REQUIERD": "Pflicht", "MIN": "Zu klein" }',
  };
  const config = `{ languages: ['en', 'de'], validators: { vat: (value) => !!value || 'VAT_UNKOWN' } }`;
  const { code, output } = await i18n(project(files, config), 'check');
  for (const finding of [
    'Unknown key "REQUIERD" in de.\n  Did you mean "REQUIRED"?',
    '"MIN" in de has lost the placeholder {min}',
    'Missing in de: "VAT_UNKNOWN"',
    'The key "VAT_UNKOWN" has no message.\n  Did you mean "VAT_UNKNOWN"?',
    'The key "CODE_INVALID" has no message',
    'i18n names "content,lable"',
    'i18n names the error key "CODE_FRE".\n  Did you mean "CODE_FREE"?',
    `Missing in de: "${error('CODE_FREE')}"`,
  ])
    expect(output).toContain(finding);
  expect(code).toBe(1);
});
