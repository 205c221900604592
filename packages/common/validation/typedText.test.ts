import { foldText } from '../utils/foldText';
import { ALL_CHECKS } from './allChecks';
import { countCharacters } from './countCharacters';
import { FieldChecker } from './FieldChecker';
import { validateField } from './validateFields';

const FAMILY = '👨\u200d👩\u200d👧\u200d👦';
const stored = (typed, validator?) =>
  new FieldChecker({ control: { validation: { validator } } }, { language: 'en', validators: {}, ...ALL_CHECKS }).parse(
    typed,
  );

describe.each([...'\u061c\u200b\u200c\u200d\u200e\u200f\u202b\u2060\u2066\u2069'].map((mark) => [escape(mark), mark]))(
  '%s',
  (_, mark) => {
    test.each([
      ['EMAIL', 'ola@bücher.example', 'ola@bücher.example'],
      ['EMAIL', 'علي@مثال.مصر', 'علي@مثال.مصر'],
      ['URL', 'https://example.com/a', 'https://example.com/a'],
      ['NUMBER', '١٢٫٥', 12.5],
      ['DATE', '2031-03-01', '2031-03-01'],
      [undefined, 'FERN-20', 'FERN-20'],
    ])('is dropped in and around %s %s', (validator, text, value) => {
      expect(stored(['', ...text, ''].join(mark), validator)).toBe(value);
    });
  },
);

test.each(['علی\u200cرضا', 'ശ്രീധരന്\u200d', FAMILY, '❤️\u200d🔥'])('the joiners of %s stay', (text) => {
  expect(stored(text)).toBe(text);
});

test.each([FAMILY, '👍🏽', '🇺🇦', '🏴󠁧󠁢󠁳󠁣󠁴󠁿', '1️⃣', '🏳️\u200d🌈', 'ẹ́', 'कि', 'क्षि', 'น้ำ', 'ｶﾞ', '\r\n', '한'])(
  '%s counts as one',
  (text) => {
    expect(countCharacters(text.repeat(3))).toBe(3);
  },
);

test('a limit counts families, and is not got round by endless marks', async () => {
  expect(await validateField(FAMILY.repeat(5), { maxLength: 5 })).toBe(true);
  expect(await validateField(FAMILY.repeat(6), { maxLength: 5 })).toBe('MAX_LENGTH');
  expect(await validateField(FAMILY, { minLength: 2 })).toBe('MIN_LENGTH');
  expect(await validateField(`a${'\u0301'.repeat(500)}`, { maxLength: 5 })).toBe('MAX_LENGTH');
  expect(await validateField('कि'.repeat(50), { validator: 'SYS_NAME' })).toBe(true);
});

test.each([
  ['diyarbakir', 'Diyarbakır'],
  ['izmir', 'İZMİR'],
  ['wroclaw', 'WROCŁAW'],
  ['tromso', 'Tromsø'],
  ['da nang', 'Đà Nẵng'],
  ['giessen', 'Gießen'],
  ['aero', 'Ærø'],
  ["cote d'ivoire", 'Côte d’Ivoire'],
  ['ΡΟΔΟΣ', 'Ρόδος'],
  ['θεσ', 'ΘΕΣ'],
  ['احمد', 'أَحْمَـد'],
  ['علي', 'علی'],
  ['שלום', 'שָׁלוֹם'],
  ['ﾄｳｷｮｳ', 'とうきょう'],
])('%s finds %s', (typed, label) => expect(foldText(typed)).toBe(foldText(label)));

test('vowels that are written as marks still tell words apart', () => {
  expect(foldText('काल')).not.toBe(foldText('कल'));
});
