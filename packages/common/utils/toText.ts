/** A value of any type as text. Null and undefined give no text at all. */
// eslint-disable-next-line @typescript-eslint/no-base-to-string -- answers and stored props may be of any type
export const toText = (value: unknown): string => String(value ?? '');
