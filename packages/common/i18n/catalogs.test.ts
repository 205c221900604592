import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareMessages, formOf, missingForms } from './catalogs';
import defaultTexts from './defaultTextsByLanguage.json';
import { formatMessage } from './formatMessage';

const LANGUAGES = 'en ru uk es de fr it pt ro bg cs el nl pl sv tr ar zh da he fi hi hr hu id ja ko no sk sl sr'.split(
  ' ',
);
const FOLDER = join(__dirname, '../../../i18n');
const read = (language: string) => JSON.parse(readFileSync(join(FOLDER, `${language}.json`), 'utf8'));
const english = read('en');

test('there is a catalog for each of the 31 languages', () => {
  expect(readdirSync(FOLDER).sort()).toEqual(LANGUAGES.map((language) => `${language}.json`).sort());
});

test.each(LANGUAGES)('%s has every key, plural form and placeholder', (language) => {
  const catalog = read(language);
  expect(Object.keys(catalog)).toEqual(Object.keys(english));
  for (const key in english) {
    const found = { key, forms: missingForms(catalog[key], language), ...compareMessages(english[key], catalog[key]) };
    expect(found).toEqual({ key, forms: [], lost: [], unknown: [] });
  }
});

test.each(LANGUAGES.slice(1))('%s leaves no sentence in English, and has the default texts', (language) => {
  const catalog = read(language);
  expect(
    Object.keys(english).filter(
      (key) => formOf(english[key]).includes(' ') && formOf(catalog[key]) === formOf(english[key]),
    ),
  ).toEqual([]);
  expect(Object.keys(defaultTexts[language])).toEqual(Object.keys(defaultTexts.de));
});

test('a lost placeholder, a strange one and a missing form are noticed', () => {
  expect(compareMessages('{count} of {total}', { one: 'eins von {total}', other: '{anzahl} von {total}' })).toEqual({
    lost: ['{count}'],
    unknown: ['{anzahl}'],
  });
  expect(missingForms({ one: 'a', other: 'b' }, 'uk')).toEqual(['few', 'many']);
});

test('plural forms, numbers and dates follow the language', () => {
  const lengths = [1, 3, 5, 21].map((count) => formatMessage(read('uk').MIN_LENGTH, 'uk', { count }).split(' ').at(-1));
  expect(lengths).toEqual(['символ', 'символи', 'символів', 'символ']);
  expect(formatMessage(read('de').MAX, 'de', { max: 12400.75 })).toBe('Geben Sie höchstens 12.400,75 ein');
  expect(formatMessage(read('de').MIN_DATE, 'de', { min: '2031-03-01' })).toBe('Wählen Sie frühestens den 1.3.2031');
});
