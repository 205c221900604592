import { countCharacters } from './countCharacters';
import type { Failure, ValidationProps } from './types';

export type PatternTester = (pattern: string, text: string) => boolean;

const testPlainly: PatternTester = (pattern, text) => compilePattern(pattern).test(text);

/** Unicode mode where the pattern allows it, since people also write escapes such as `\-` that it forbids. */
export function compilePattern(pattern: string): RegExp {
  try {
    return new RegExp(pattern, 'u');
  } catch {
    return new RegExp(pattern);
  }
}

type Limit = number | string | null | undefined;

function outside(actual: number | string, min: Limit, max: Limit, minKey: string, maxKey: string): Failure | undefined {
  if (min != null && min !== '' && actual < min) return { key: minKey, params: { min, count: min } };
  if (max != null && max !== '' && actual > max) return { key: maxKey, params: { max, count: max } };
}

/** Lengths, ranges, pattern and item counts, for a value that is not empty. */
export function checkBuiltInRules(
  value: unknown,
  rules: ValidationProps,
  testPattern = testPlainly,
): Failure | undefined {
  if (Array.isArray(value)) return outside(value.length, rules.minItems, rules.maxItems, 'MIN_ITEMS', 'MAX_ITEMS');
  if (typeof value !== 'string' && typeof value !== 'number') return;
  const text = String(value);
  // Limits such as `09:00` are for the Time field's own rules.
  const hasRange = [rules.min, rules.max].some((limit) => /^[^:]+$/.test(`${limit ?? ''}`));
  const isDate = /^\d{4}-\d\d-\d\d$/.test(text);
  // A day without a year, `--MM-DD`, is before or after no date.
  if (hasRange && !isDate && !/^--\d\d-\d\d$/.test(text) && isNaN(+text)) return { key: 'NUMBER_IS_INVALID' };
  return (
    outside(countCharacters(text), rules.minLength, rules.maxLength, 'MIN_LENGTH', 'MAX_LENGTH') ??
    (isDate
      ? outside(text, rules.min, rules.max, 'MIN_DATE', 'MAX_DATE')
      : outside(+text, rules.min, rules.max, 'MIN', 'MAX')) ??
    (rules.pattern && !testPattern(rules.pattern, text) ? { key: 'PATTERN' } : undefined)
  );
}
