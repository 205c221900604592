/** `YYYY-MM-DD`, and not such a day as 31 February. */
export const isRealDay = (value: unknown): boolean =>
  typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value) && !!new Date(value).toJSON()?.startsWith(value);
