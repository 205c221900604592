// Mobile follows desktop. A node stores each style once, and beside them only what differs on mobile:
//
//   "props": {
//     "adaptiveStyles": { "desktop": [{ "element": "host", "styleAttributes": { "gap": "14px", "width": "720px" } }] },
//     "mobileStyles": [{ "element": "host", "styleAttributes": { "gap": "8px", "width": null } }]
//   }
//
// Null means "not set on mobile". Templates are written in this form, with no `adaptiveStyles.mobile`.
// A whole `adaptiveStyles.mobile` list, as Claspo and 0.1.0 store it, is shown as it is until the node is restyled.
//
// Components never see `mobileStyles`. `resolveProps` answers with the whole mobile list, and `withMobileLists`
// writes it into a document that is about to be drawn. Code that rewrites stored styles must visit `mobileStyles` too.
import { isRecord, own } from '../utils/objects';
import { overlaps } from './styleKeys';
import type { ElementStyles } from './types';

type Values = Record<string, unknown>;

export const isEntryList = (value: unknown): value is ElementStyles[] =>
  Array.isArray(value) && value.every((entry) => isRecord(entry) && typeof entry.element === 'string');

/** A draft may hold anything where a list belongs. */
export const entriesOf = (list: unknown): ElementStyles[] => (isEntryList(list) ? list : []);

const valuesOf = (value: unknown): Values => (isRecord(value) ? value : {});

/** The differences come last, so that they win over a shorthand or a longhand of `base`. */
function applyToValues(base: Values, differences: Values): Values {
  const followed = Object.entries(base).filter(([key]) => !Object.hasOwn(differences, key));
  const changed = Object.entries(differences).flatMap(([key, value]): [string, unknown][] => {
    if (value == null) return [];
    return [[key, isRecord(value) ? applyToValues(valuesOf(own(base, key)), value) : value]];
  });
  return Object.fromEntries([...followed, ...changed]);
}

/** All that a list says of one element. */
function valuesFor(list: ElementStyles[], element: string): Values {
  const [first = {}, ...repeated] = list.filter((entry) => entry.element === element);
  return repeated.reduce(applyToValues, first);
}

const elementsIn = (...lists: ElementStyles[][]): string[] => [...new Set(lists.flat().map(({ element }) => element))];

/** The list that `base` becomes with these differences. */
export function applyDifferences(base: ElementStyles[], differences: ElementStyles[]): ElementStyles[] {
  const added = elementsIn(differences).filter((element) => !base.some((entry) => entry.element === element));
  return [...base, ...added.map((element) => ({ element }))].map((entry) => ({
    element: entry.element,
    ...applyToValues(entry, valuesFor(differences, entry.element)),
  }));
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a ?? null) === JSON.stringify(b ?? null);

function differingValues(base: Values, target: Values, kept: Values): Values {
  const found = new Map<string, unknown>();
  const baseKeys = Object.keys(base);
  const earlier: string[] = [];

  for (const key of new Set([...Object.keys(target), ...baseKeys, ...Object.keys(kept)])) {
    const [from, to] = [own(base, key), own(target, key)];
    if (isRecord(to) || (to == null && isRecord(from))) {
      const inside = differingValues(valuesOf(from), valuesOf(to), valuesOf(own(kept, key)));
      if (Object.keys(inside).length) found.set(key, inside);
      continue;
    }
    // An equal style is kept too where it must stay after one that sets the same thing, as `paddingTop` after `padding`.
    const mustStayAfter = (other: string): boolean =>
      overlaps(key, other) && (found.has(other) || baseKeys.indexOf(other) > baseKeys.indexOf(key));
    const isKept = own(kept, key) !== undefined && (from ?? to) != null;
    if (!isSame(from, to) || isKept || (to != null && earlier.some(mustStayAfter))) found.set(key, to ?? null);
    if (to != null) earlier.push(key);
  }
  return Object.fromEntries(found);
}

/** What turns `base` into `target`. The styles that `kept` names count as differences even while they are equal. */
export function findDifferences(
  base: ElementStyles[],
  target: ElementStyles[],
  kept: ElementStyles[] = [],
): ElementStyles[] {
  return elementsIn(target, base).flatMap((element) => {
    const [from = {}, to = {}, keptValues = {}] = [base, target, kept].map((list) => ({
      ...valuesFor(list, element),
      element: undefined,
    }));
    const values = differingValues(from, to, keptValues);
    return Object.keys(values).length ? [{ element, ...values }] : [];
  });
}
