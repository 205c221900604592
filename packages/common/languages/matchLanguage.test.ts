import { matchLanguage } from './matchLanguage';
import { isRightToLeft, normalizeLanguage } from './tags';

test.each([
  [['DE_at'], ['en', 'de', 'de-AT'], 'de-AT'],
  [['de-CH'], ['en', 'de-AT', 'de'], 'de'],
  [['pt'], ['en', 'pt-BR'], 'pt-BR'],
  [['ua'], ['en', 'uk'], 'uk'],
  [['uk-UA'], ['en', 'ua'], 'ua'],
  [['iw-IL'], ['en', 'he'], 'he'],
  [['nb-NO'], ['en', 'no'], 'no'],
  [['zh-Hans'], ['zh-TW', 'zh'], 'zh'],
  [['zh-Hant-HK'], ['zh', 'zh-TW'], 'zh-TW'],
  [['', 'sv', 'fr-CA', 'en'], ['en', 'fr'], 'fr'],
  [['sv', 'not a tag'], ['en'], undefined],
])('%j among %j is %s', (wanted, offered, expected) => expect(matchLanguage(wanted, offered)).toBe(expected));

test('a tag has one spelling', () => {
  const tags = ['pt_br', ' UA ', 'iw', 'nb', 'zh-Hans', 'zh_hant', 'English', 'de--x', ''];
  expect(tags.map(normalizeLanguage)).toEqual(['pt-BR', 'uk', 'he', 'no', 'zh', 'zh-Hant', ...Array(3)]);
});

test('the script decides the direction', () => {
  expect(['ar', 'iw', 'fa-IR', 'ar-Latn', 'de', '?'].filter(isRightToLeft)).toEqual(['ar', 'iw', 'fa-IR']);
});
