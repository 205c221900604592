import { toText } from './toText';

function compare(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  if (a == null || b == null) return Number(a == null) - Number(b == null);
  return toText(a).localeCompare(toText(b), undefined, { numeric: true });
}

/** The same entries, ordered by one key of theirs, be it a number or a text. Those without it come last. */
export function sort<Item extends object>(
  byId: Record<string, Item> | readonly Item[] | null | undefined,
  key: keyof Item,
): Record<string, Item> {
  const entries = Object.entries<Item>(byId ?? {}).sort(([, a], [, b]) => compare(a[key], b[key]));
  const sorted = Object.fromEntries(entries);
  const ids = entries.map(([id]) => id);
  if (Object.keys(sorted).every((id, index) => id === ids[index])) return sorted;
  // A plain object lists keys that look like integers first, and by their value.
  return new Proxy(sorted, {
    ownKeys: (target) => [...new Set([...ids.filter((id) => Object.hasOwn(target, id)), ...Reflect.ownKeys(target)])],
  });
}
