import fc from 'fast-check';
import { FieldChecker } from '../FieldChecker';
import { FORMATS } from '.';

function read(validator, typed, language = 'en') {
  const checker = new FieldChecker(
    { control: { validation: { validator } } },
    { language, formats: FORMATS, validators: {} },
  );
  const value = checker.parse(typed);
  return checker.checkRules(value)?.key ?? value;
}

test.each([
  ['  Ada@Example.COM\u200b ', 'Ada@example.com'],
  ['mailto:ada@example.com', 'ada@example.com'],
  ['Ada Lovelace <ada@example.com>', 'ada@example.com'],
  ['ａｄａ＠ｅｘａｍｐｌｅ．ｃｏｍ', 'ada@example.com'],
  ["o'neil+news@mail.example.co.uk", "o'neil+news@mail.example.co.uk"],
  ['олена@пошта.укр', 'олена@пошта.укр'],
  ...[
    'ada',
    'ada@example',
    'ada@@example.com',
    'a da@example.com',
    'ada..l@example.com',
    'ada@example..com',
    'ada@example,com',
    'a@b.c',
    `${'a'.repeat(300)}@example.com`,
  ].map((typed) => [typed, 'EMAIL_IS_INVALID']),
])('EMAIL reads %j', (typed, expected) => expect(read('EMAIL', typed)).toBe(expected));

test.each([
  ...['O’Neil', 'Jean-Luc', 'Мар’яна', '山田 太郎', 'محمد', 'علی\u200cرضا', 'प्रिया', 'Nguyễn Thị', 'J. R.', '李'].map(
    (name) => [name, name],
  ),
  ['Ada   King', 'Ada King'],
  ['Zoe\u0308', 'Zoë'],
  ['R2D2', 'NAME_CONTAINS_NUMBERS'],
  ['<b>Ada', 'NAME_CONTAINS_FORBIDDEN_CHARACTERS'],
  ['--', 'NAME_CONTAINS_FORBIDDEN_CHARACTERS'],
  ['a'.repeat(51), 'MAX_LENGTH_50'],
])('SYS_NAME reads %j', (typed, expected) => expect(read('SYS_NAME', typed)).toBe(expected));

test.each([
  ['example.com/a?b=1', 'https://example.com/a?b=1'],
  ['http://example.com', 'http://example.com'],
  ['example.com:8080', 'https://example.com:8080'],
  ...['javascript:alert(1)', 'ftp://example.com', 'example', 'ada@example.com', 'two words.com', '42', '3.14'].map(
    (typed) => [typed, 'URL_IS_INVALID'],
  ),
])('URL reads %j', (typed, expected) => expect(read('URL', typed)).toBe(expected));

test.each([
  ['de', '17,25', 17.25],
  ['de', '2.400,75', 2400.75],
  ['de', '17.25', 17.25],
  ['de', '2.400', 2400],
  ['de', '17,2,5', 'NUMBER_IS_INVALID'],
  ['de', '2,400.75', 'NUMBER_IS_INVALID'],
  ['en', '2,400.75', 2400.75],
  ['en', '1,000', 1000],
  ['en', '17,25', 17.25],
  ['en', '1,2,3', 'NUMBER_IS_INVALID'],
  ['en', '1.000.000,5', 'NUMBER_IS_INVALID'],
  ['en', '12,34,567', 1234567],
  ['en', '−.5', -0.5],
  ['en', '0', 0],
  ['en', '1e3', 'NUMBER_IS_INVALID'],
  ['en', '-', 'NUMBER_IS_INVALID'],
  ['en', '12345678901234567890', 'NUMBER_IS_INVALID'],
  ['fr', '2\u202f400,75', 2400.75],
  ['fr', '2.400', 'NUMBER_IS_INVALID'],
  ['de-CH', '2’400.75', 2400.75],
  ['ar', '١٧٫٢٥', 17.25],
  ['hi', '४२', 42],
  ['ja', '１２３', 123],
])('NUMBER in %s reads %j', (language, typed, expected) => expect(read('NUMBER', typed, language)).toBe(expected));

test('INTEGER refuses a fraction', () => {
  expect([read('INTEGER', '1,200'), read('INTEGER', '1.5')]).toEqual([1200, 'INTEGER_IS_INVALID']);
});

test.each([
  ['en', '2031-03-01', '2031-03-01'],
  ['en', '2031-02-30', 'DATE_IS_INVALID'],
  ['en', '01/03/2031', 'DATE_IS_INVALID'],
  ['en', '25/03/2031', '2031-03-25'],
  ['en-US', '3/1/2031', '2031-03-01'],
  ['en-GB', '1/3/2031', '2031-03-01'],
  ['de', '1.3.2031', '2031-03-01'],
  ['de', '1.3.31', 'DATE_IS_INVALID'],
  ['ja', '2031年3月1日', '2031-03-01'],
])('DATE in %s reads %j', (language, typed, expected) => expect(read('DATE', typed, language)).toBe(expected));

test('accepted also checks a box that was left empty', () => {
  expect([true, 'yes', false, undefined].map((value) => read('accepted', value))).toEqual([
    true,
    'yes',
    'NOT_ACCEPTED',
    'NOT_ACCEPTED',
  ]);
});

test('a number written by any language is read back as itself, or refused', () => {
  const languages = fc.constantFrom('en', 'de', 'fr', 'uk', 'es', 'hi', 'ar-EG', 'pt-BR', 'sv');
  fc.assert(
    fc.property(languages, fc.integer({ min: 0, max: 1e12 }), (language, cents) => {
      expect(read('NUMBER', (cents / 100).toLocaleString(language), language)).toBe(cents / 100);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('the server, parsing what the browser parsed, changes nothing', () => {
  const typed = fc.string({ unit: fc.constantFrom(...'aA1 0.,-/@<>:'.split(''), 'mailto:', '.com', '2031', '＠') });
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(FORMATS)), typed, (validator, text) => {
      const checker = new FieldChecker(
        { control: { validation: { validator } } },
        { language: 'de', formats: FORMATS, validators: {} },
      );
      const once = checker.parse(text);
      if (!checker.checkRules(once)) expect(checker.parse(once)).toEqual(once);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
