import { itemsAt, textAt, valueAt } from '@claspo/common/choices/readList';
import type { ListSource } from '@claspo/common/choices/source';
import { mapValues } from '@claspo/common/utils/mapValues';
import { isRecord } from '@claspo/common/utils/objects';

const DEEPEST = 4;
const MOST_PATHS = 40;

/** The dotted paths in `data` whose values pass `test`. Lists are not looked into. */
function pathsIn(data: unknown, test: (value: unknown) => boolean, depth = DEEPEST): string[] {
  if (!isRecord(data) || !depth) return [];
  return Object.entries(data)
    .flatMap(([key, value]) => (test(value) ? key : pathsIn(value, test, depth - 1).map((path) => `${key}.${path}`)))
    .slice(0, MOST_PATHS);
}

export const listPathsIn = (data: unknown): string[] => pathsIn(data, Array.isArray);

/** The keys of the list's first item that hold a text or a number. */
export function itemKeysIn(data: unknown, listPath?: string): string[] {
  const list = valueAt(data, listPath);
  return list && typeof list === 'object' ? pathsIn(itemsAt(data, listPath)[0], (value) => !!textAt(value)) : [];
}

const firstLike = (keys: string[], ...patterns: RegExp[]): string | undefined =>
  patterns.map((pattern) => keys.find((key) => pattern.test(key))).find(Boolean);

/** Fills in what the owner has left empty, by what most APIs call these things. */
export function guessKeys(data: unknown, source: ListSource, needsValue: boolean): ListSource {
  const sizeOf = (path: string): number => (valueAt(data, path) as unknown[]).length;
  const [longest] = listPathsIn(data).sort((a, b) => sizeOf(b) - sizeOf(a));
  const listPath = source.listPath || longest;
  if (source.valueKey || source.labelKey) return { ...source, listPath };
  const keys = itemKeysIn(data, listPath);
  const labelKey = firstLike(keys, /^(label|name|title|text)$/i, /label|name|title|formatted/i, /^value$/);
  const valueKey = needsValue ? firstLike(keys, /^(id|key|code|slug)$/i, /^value$/) : undefined;
  return { ...source, listPath, labelKey, valueKey };
}

const HOUSE_NUMBER = /(^|\.)(house_?|street_?)?number$/i;
const PART_KEYS: Record<string, RegExp[]> = {
  street: [/(^|\.)(street|road)(_?name)?$/i],
  city: [/(^|\.)city$/i, /(^|\.)(town|locality)$/i],
  region: [/(^|\.)(state|region|province)$/i],
  postcode: [/(^|\.)(post(al)?_?code|zip(_?code)?)$/i],
  country: [/(^|\.)country_?code$/i, /(^|\.)country$/i],
};

/** The same for the parts of a postal address, unless the owner has named some. */
export function guessPartKeys(data: unknown, source: ListSource): ListSource {
  if (Object.values(source.partKeys ?? {}).some(Boolean)) return source;
  const keys = itemKeysIn(data, source.listPath);
  const partKeys = mapValues(PART_KEYS, (patterns) => firstLike(keys, ...patterns));
  const number = firstLike(keys, HOUSE_NUMBER);
  if (partKeys.street && number) partKeys.street += ` + ${number}`;
  return Object.values(partKeys).some(Boolean) ? { ...source, partKeys } : source;
}
