import { split } from 'change-case';
import { UsageError } from '../support/findings';

export interface ComponentNames {
  /** StarRatingComponent */
  name: string;
  /** StarRating */
  stem: string;
  /** Star rating */
  label: string;
  /** my-star-rating */
  tag: string;
  /** star_rating */
  field: string;
}

const capitalise = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** From any spelling: `star rating`, `star-rating`, `STAR_RATING`, `StarRatingComponent`. */
export function componentNames(typed: string): ComponentNames {
  const isShouted = typed === typed.toUpperCase();
  const hasSeparators = /[ _-]/.test(typed);
  const spelling = isShouted && hasSeparators ? typed.toLowerCase() : typed;
  const all = split(spelling.normalize().replace(/['’]/g, ''));
  const words = all.at(-1)?.toLowerCase() === 'component' ? all.slice(0, -1) : all;
  const plain = words.map((word) => word.normalize('NFD').replace(/\p{M}/gu, ''));
  const stem = plain.map(capitalise).join('');
  if (!/^[A-Z][A-Za-z\d]{0,79}$/.test(stem)) {
    throw new UsageError(
      `"${typed}" cannot name a component. Start with a letter, and use up to 80 Latin letters and digits, as in "star rating".`,
    );
  }
  const isAcronym = (word: string): boolean => word === word.toUpperCase();
  return {
    name: `${stem}Component`,
    stem,
    label: capitalise(words.map((word) => (isAcronym(word) ? word : word.toLowerCase())).join(' ')),
    tag: ['my', ...plain].join('-').toLowerCase(),
    field: plain.join('_').toLowerCase(),
  };
}
