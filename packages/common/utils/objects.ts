export const isRecord = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object' && !Array.isArray(value);

export const toArray = <T>(value: T | readonly T[] | null | undefined): T[] =>
  value == null ? [] : ([value].flat() as T[]);

/** Looks up a name that came from a document or a visitor, where `constructor` must find nothing. */
export const own = <T>(table: Readonly<Record<string, T>> | undefined, key: string): T | undefined =>
  table && Object.hasOwn(table, key) ? table[key] : undefined;

/** Unanswered: nothing, no text, no items, or an unticked box. Zero is an answer. */
export const isEmpty = (value: unknown): boolean =>
  value == null || value === '' || value === false || (Array.isArray(value) && !value.length);
