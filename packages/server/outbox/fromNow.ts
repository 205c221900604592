/** An instant as the tables hold it. */
export const fromNow = (ms = 0): string => new Date(Date.now() + ms).toISOString();
