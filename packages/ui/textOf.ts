/** A value of unknown type as text. Null and undefined give an empty one. */
// eslint-disable-next-line @typescript-eslint/no-base-to-string -- Documents and manifests may hold anything, and it must show rather than throw.
export const textOf = (value: unknown): string => String(value ?? '');
