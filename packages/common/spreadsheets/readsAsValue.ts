/** A spreadsheet reads month names in the language of its user, which an export cannot know. */
const LANGUAGES = 'bg cs da de el en es fi fr hr hu id it nl no pl pt ro ru sk sl sv tr uk';

/** Exponents, times of day, East Asian dates, and currencies that are written in letters. */
const OTHER_WORDS = 'e t a p am pm sept 年 月 日 時 分 년 월 일 r kr zł kč ft lei chf eur usd грн руб лв';

const TRUTH_VALUE =
  /^(true|false|wahr|falsch|vrai|faux|verdadero|verdadeiro|vero|falso|waar|onwaar|prawda|fałsz|истина|ложь)$/i;
const ERROR_VALUE = /^#(N\/A|(DIV\/0|VALUE|REF|NUM|NULL)!|NAME\?)$/i;
const LETTERS_AND_NUMBER_SIGNS = /^[\p{L}\p{Nd}\p{Sc}\s.,:/%()+−'’-]+$/u;

const wordsIn = (text: string): string[] => text.toLowerCase().match(/\p{L}+/gu) ?? [];

function monthNames(language: string): string[] {
  const days = Array.from({ length: 12 }, (_, month) => new Date(2000, month, 15));
  return (['long', 'short'] as const).flatMap((month) => {
    // Many languages decline a month that follows a day.
    const formats = [
      new Intl.DateTimeFormat(language, { month }),
      new Intl.DateTimeFormat(language, { month, day: 'numeric' }),
    ];
    return formats.flatMap((format) => days.flatMap((day) => wordsIn(format.format(day))));
  });
}

let valueWords: Set<string> | undefined;

function isValueWord(word: string): boolean {
  valueWords ??= new Set([...wordsIn(OTHER_WORDS), ...LANGUAGES.split(' ').flatMap(monthNames)]);
  return valueWords.has(word);
}

/** Whether a spreadsheet may take this CSV cell for something other than text: `1E5`, `$5`, `May 2026`, `50%`, `true`. */
export function readsAsValue(cell: string): boolean {
  const text = cell.trim();
  if (TRUTH_VALUE.test(text) || ERROR_VALUE.test(text)) return true;
  return /\p{Nd}/u.test(text) && LETTERS_AND_NUMBER_SIGNS.test(text) && wordsIn(text).every(isValueWord);
}
