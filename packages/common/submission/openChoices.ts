// Choices that are none of the document's options: a visitor's own, and those from an address.
import { newOptionLimits } from '../choices/newOptions';
import { labelsName, LONGEST_CHOICE, MOST_CHOICES, sourceOf } from '../choices/source';
import type { ControlProps } from '../document/types';
import { isEmpty, own, toArray } from '../utils/objects';
import { countCharacters } from '../validation/countCharacters';

/** The count of characters is of what a reader sees, and one of those can be made of any number of code points. */
const isLine = (value: unknown, longest: number): boolean =>
  typeof value === 'string' &&
  value.length <= 10 * LONGEST_CHOICE &&
  !!value.trim() &&
  !/\p{Cc}/u.test(value) &&
  countCharacters(value) <= longest;

/** The server never fetches a list, which may be private to the visitor or have changed, so it checks only the shape. */
export function acceptsUnlisted(values: unknown[], control: ControlProps): boolean {
  const { count, length } = sourceOf(control)
    ? { count: MOST_CHOICES, length: LONGEST_CHOICE }
    : newOptionLimits(control);
  return values.length <= count && values.every((value) => isLine(value, length));
}

/** The labels that came beside a fetched choice. Those that do not fit it are left out, and cost no lead. */
export function labelsBeside(
  name: string,
  control: ControlProps,
  answers: Record<string, unknown>,
): { name: string; labels: unknown } | undefined {
  const key = labelsName(name, control);
  const value = own(answers, name);
  if (!key || isEmpty(value)) return;
  const labels = own(answers, key);
  const each: unknown[] = Array.isArray(labels) ? labels : [labels];
  const fits = Array.isArray(labels) === Array.isArray(value) && each.length === toArray(value).length;
  return fits && acceptsUnlisted(each, control) ? { name: key, labels } : undefined;
}
