import { sources } from '../testing';
import { exportCatalogSheet, planCatalogImport } from './catalogSheet';
import { readSheet } from './readSheet';

const plan = (text: string) => planCatalogImport(sources.catalogs, readSheet(Buffer.from(text))).changes;

test('plural forms take a row each, and an untouched sheet changes nothing', () => {
  const sheet = exportCatalogSheet(sources.catalogs, ['en', 'de-AT', 'uk']);
  expect(sheet).toContain('MIN_LENGTH:one,{count} letter,Ein Buchstabe,\r\nMIN_LENGTH:few,,,\r\n');
  expect(plan(sheet)).toEqual({});
});

test('one changed form keeps the others', () => {
  expect(plan('key,de\nMIN_LENGTH:other,{count} Zeichen\nREQUIRED,Pflichtfeld')).toEqual({
    de: { MIN_LENGTH: { one: 'Ein Buchstabe', other: '{count} Zeichen' } },
  });
});

test.each([
  ['key,de\nREQUIERD,x', 'Row 2: Unknown key “REQUIERD”. Did you mean “REQUIRED”?'],
  ['key,de\nMIN_LENGTH:few,{count}', 'has no plural form “few”'],
  ['key,de\nMIN_LENGTH:other,Zeichen', 'lost the placeholder {count}'],
  ['key,uk\nMIN_LENGTH:one,{count} знак', 'Row 2: The uk text of MIN_LENGTH lacks the plural form “few”'],
])('refuses %j', (text, cause) => expect(() => plan(text)).toThrow(cause));
