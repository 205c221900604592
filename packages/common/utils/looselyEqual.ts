/**
 * Takes `5` for `"5"` and null for undefined. Stored documents and Claspo's exports may hold a number where a field
 * holds text, and null where nothing is set.
 */
// eslint-disable-next-line eqeqeq -- the conversion is what callers ask for
export const looselyEqual = (a: unknown, b: unknown): boolean => a == b;
