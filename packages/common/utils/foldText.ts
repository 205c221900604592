/* eslint-disable no-misleading-character-class -- The class lists combining characters one by one. */

/** Accents, Hebrew and Arabic points, the tatweel and the nukta. Indic and Thai vowels are letters, and stay. */
const OPTIONAL_MARKS =
  /[\p{Default_Ignorable_Code_Point}\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7\u0610-\u061a\u0640\u064b-\u065f\u0670\u06d6-\u06ed\u093c]/gu;

/** Letters that Unicode does not take apart, each with what people type for it. */
// prettier-ignore
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss', æ: 'ae', œ: 'oe', þ: 'th', ð: 'd', đ: 'd', ɖ: 'd', ɗ: 'd', ɓ: 'b', ƙ: 'k', ħ: 'h', ı: 'i', ł: 'l',
  ŋ: 'n', ø: 'o', ɔ: 'o', ŧ: 't', ə: 'e', ǝ: 'e', ɛ: 'e', ς: 'σ', ґ: 'г',
  '‘': "'", '’': "'", 'ʻ': "'", 'ʼ': "'", '׳': "'", '‐': '-', '–': '-', '־': '-',
  // Hebrew final letters.
  '\u05da': '\u05db', '\u05dd': '\u05de', '\u05df': '\u05e0', '\u05e3': '\u05e4', '\u05e5': '\u05e6',
  // Arabic alef wasla, teh marbuta and alef maksura, and the Persian yeh and kaf.
  '\u0671': '\u0627', '\u0629': '\u0647', '\u0649': '\u064a', '\u06cc': '\u064a', '\u06a9': '\u0643',
};

const KATAKANA_TO_HIRAGANA = -0x60;

/**
 * Text as a search compares it: without case, accents or width, so that "wroclaw" finds "Wrocław".
 * Leads are stored with their folded text, so a change here needs a migration.
 */
export function foldText(text: string): string {
  if (!/\P{ASCII}/u.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(OPTIONAL_MARKS, '')
    .replace(/[ß-\u06ff‐-’]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + KATAKANA_TO_HIRAGANA));
}
