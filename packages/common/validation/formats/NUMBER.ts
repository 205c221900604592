import type { Format, Parser } from '../types';
import { toAsciiDigits } from './digits';

/** Digits in groups of three (or India's twos) with one separator throughout, or not grouped at all. */
const WHOLE = /^(\d*|[1-9]\d{0,2}([ '’.,٬])(\d{2,3}\2)*\d{3})$/;

/** Beyond this a number would silently become its neighbour. */
const MOST_EXACT_DIGITS = 15;

/**
 * Reads a number as the widget's language writes it. The other decimal mark is taken where it cannot be a
 * thousands separator (`17.25` in German). All else stays text and fails the check: never another number.
 */
export const parseNumber: Parser = (value, { language }) => {
  if (typeof value !== 'string') return value;
  const [, sign, digits = ''] = /^([+−-]?)(.*)$/.exec(toAsciiDigits(value)) ?? [];
  const decimal = (1.5).toLocaleString(language, { numberingSystem: 'latn' })[1] ?? '.';
  const text = digits.replace('٫', decimal);
  const read = (mark: string): number | undefined => {
    const [whole = '', fraction = '', extra] = text.split(mark);
    const plain = whole.replace(/\D/g, '');
    const allDigits = plain + fraction;
    const exact = allDigits.replace(/^0+/, '').length <= MOST_EXACT_DIGITS;
    if (extra !== undefined || !WHOLE.test(whole) || !/^\d*$/.test(fraction) || !allDigits || !exact) return undefined;
    // Adding zero turns -0 into 0.
    return Number(`${sign && sign !== '+' ? '-' : ''}${plain}.${fraction}`) + 0;
  };
  const foreign = decimal === '.' ? ',' : '.';
  const groupsWithForeignMark = (1e6).toLocaleString(language, { numberingSystem: 'latn' }).includes(foreign);
  // In French, `1.250` may have been meant as 1.25 or as 1250.
  const markBeforeThousands = /^[1-9]\d{0,2}([.,]).{3}$/.exec(text)?.[1];
  if (!groupsWithForeignMark && markBeforeThousands === foreign) return value;
  return read(decimal) ?? (text.includes(decimal) ? undefined : read(foreign)) ?? value;
};

export const NUMBER: Format = {
  parse: parseNumber,
  check: (value) => (Number.isFinite(value) ? undefined : 'NUMBER_IS_INVALID'),
};
