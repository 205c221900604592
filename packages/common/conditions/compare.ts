import { isEmpty, toArray } from '../utils/objects';
import { toText } from '../utils/toText';
import type { Expected, Operator } from './types';

const isDay = (value: unknown): value is string => typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value);
const toNumber = (value: unknown): number =>
  typeof value === 'number' || (typeof value === 'string' && value) ? +value : NaN;
/** A time of day, `HH:MM`, is in the order of its digits. */
const toRank = (value: unknown): number =>
  toNumber(typeof value === 'string' ? value.replace(/^(\d\d):(\d\d)$/, '$1$2') : value);

/** Fields hold text where documents hold numbers and booleans, so `5` equals `"5"`; but `"007"` is not `"7"`. */
function equals(actual: unknown, expected: unknown): boolean {
  if (isEmpty(actual) || isEmpty(expected)) return isEmpty(actual) && isEmpty(expected);
  return typeof actual === 'number' || typeof expected === 'number'
    ? toNumber(actual) === toNumber(expected)
    : String(actual) === String(expected);
}

/** Negative, zero or positive; NaN where the two have no order, which makes every comparison false. */
const order = (actual: unknown, expected: unknown): number =>
  isDay(actual) && isDay(expected) ? Date.parse(actual) - Date.parse(expected) : toRank(actual) - toRank(expected);

/** With a list on either side, one matching pair is enough; `!=` and `not_in` want none. `today` is `YYYY-MM-DD`. */
export function compare(actual: unknown, operator: Operator, expected: Expected, today: string): boolean {
  const answers = isEmpty(actual) ? [null] : toArray(actual);
  const wanted = Array.isArray(expected) ? expected : [expected];
  const some = (test: (answer: unknown, value: unknown) => boolean): boolean =>
    answers.some((answer) => wanted.some((value) => test(answer, value)));
  const ordered = (test: (difference: number) => boolean): boolean =>
    some((answer, value) => test(order(answer, value === 'today' ? today : value)));
  const text = (method: 'startsWith' | 'endsWith' | 'includes'): boolean =>
    some((answer, value) => answer != null && toText(answer)[method](String(value)));

  switch (operator) {
    case '=':
    case '==':
    case 'in':
      return some(equals);
    case '!=':
    case 'not_in':
      return !some(equals);
    case '>':
    case 'after':
      return ordered((difference) => difference > 0);
    case '>=':
      return ordered((difference) => difference >= 0);
    case '<':
    case 'before':
      return ordered((difference) => difference < 0);
    case '<=':
      return ordered((difference) => difference <= 0);
    case '^':
      return text('startsWith');
    case '$':
      return text('endsWith');
    case '*':
      return Array.isArray(actual) ? some(equals) : text('includes');
    case 'today':
      return answers.includes(today);
    case 'empty':
      return answers.every(isEmpty);
    case 'not_empty':
      return !answers.every(isEmpty);
  }
}
