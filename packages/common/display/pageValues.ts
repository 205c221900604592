// Loaders run this before the core is there, so it cannot use the core's helpers in utils/objects.ts.
import type { ValueOperator, ValueRule } from './types';

export const VALUE_OPERATORS: ValueOperator[] = ['=', '!=', '>', '>=', '<', '<=', 'contains', 'set', 'notSet'];
export const NUMBER_OPERATORS: ValueOperator[] = ['>', '>=', '<', '<='];
export const BARE_OPERATORS: ValueOperator[] = ['set', 'notSet'];

/**
 * What `holder` says about a dotted name: undefined where it says nothing, and null where it clears the value, as
 * `{ ecommerce: null }` clears `ecommerce.value`. A name that leads through a list gives that key of every item.
 */
export function findValue(holder: unknown, name: string): unknown {
  if (holder === null) return null;
  if (typeof holder !== 'object') return;
  const table = holder as Record<string, unknown>;
  if (Object.hasOwn(table, name)) return table[name] ?? null;
  const [first = '', ...rest] = name.split('.');
  if (Object.hasOwn(table, first)) return findValue(table[first] ?? null, rest.join('.'));
  if (Array.isArray(holder)) return holder.flatMap((item) => findValue(item, name) ?? []);
}

/** The texts, numbers and flags in a value. An object has none. */
export const plainItems = (value: unknown): (string | number | boolean)[] =>
  [value].flat().filter((item): item is string => /^(string|number|boolean)$/.test(typeof item));

const tidy = (value: unknown): string => String(value).trim().toLowerCase();

/** Shops give a total as a number or as a text such as `49.90`. Anything else is NaN, which fails every comparison. */
export const toNumber = (value: unknown): number => Number(tidy(value) || NaN);

/** A list matches where one of its items does. */
export function valueMatches(actual: unknown, { operator, value }: ValueRule): boolean {
  const isGiven = [actual].flat().some((item) => item != null && item !== '' && item !== false);
  if (operator === 'set') return isGiven;
  if (operator === 'notSet') return !isGiven;
  const wanted = toNumber(value);
  const isFound = plainItems(actual).some((item) => {
    const number = toNumber(item);
    if (operator === '>') return number > wanted;
    if (operator === '>=') return number >= wanted;
    if (operator === '<') return number < wanted;
    if (operator === '<=') return number <= wanted;
    if (operator === 'contains') return tidy(item).includes(tidy(value));
    // Two texts are compared as texts, so that the article 007 is not the article 7.
    return typeof item === 'number' || typeof value === 'number' ? number === wanted : tidy(item) === tidy(value);
  });
  return operator === '!=' ? !isFound : isFound;
}
