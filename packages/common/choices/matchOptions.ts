import { foldText } from '../utils/foldText';
import type { ListedOption } from './source';

export const fold = (text: string): string => foldText(text).trim();

/** People type "st johns" for "St. John's", and "guinea bissau" for "Guinea-Bissau". */
const withoutPunctuation = (folded: string): string => folded.replace(/['.,]/g, '').replace(/[\s-]+/g, ' ');

const spellings = new WeakMap<ListedOption, { folded: string; words: string }>();

/** Worked out once, since a list may have thousands of options and is searched at every key. */
function spellingOf(option: ListedOption): { folded: string; words: string } {
  let spelling = spellings.get(option);
  if (!spelling) {
    const folded = fold(option.label);
    spelling = { folded, words: withoutPunctuation(folded) };
    spellings.set(option, spelling);
  }
  return spelling;
}

/** Tells apart labels that differ only in their accents, such as Lund and Lünd. */
const isTyped = ({ label }: ListedOption, typed: string): boolean => label.toLowerCase() === typed.trim().toLowerCase();

/** An exact match comes first, then the labels that start with the text. Those with other punctuation come last. */
export function matchOptions(options: ListedOption[], typed: string): ListedOption[] {
  const query = fold(typed);
  if (!query) return options;
  const typedWords = withoutPunctuation(query).trim();
  const rank = (option: ListedOption): number => {
    const { folded } = spellingOf(option);
    if (folded === query) return isTyped(option, typed) ? 0 : 1;
    if (folded.startsWith(query)) return 2;
    return folded.includes(query) ? 3 : 4;
  };
  return options
    .filter((option) => {
      const { folded, words } = spellingOf(option);
      return folded.includes(query) || (typedWords && words.includes(typedWords));
    })
    .sort((a, b) => rank(a) - rank(b));
}

/** The option whose whole label was typed. */
export function namedOption(options: ListedOption[], typed: string): ListedOption | undefined {
  const query = fold(typed);
  const alike = options.filter((option) => spellingOf(option).folded === query);
  return alike.find((option) => isTyped(option, typed)) ?? alike[0];
}
