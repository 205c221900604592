/** A date with no time is the visitor's own day. */
export const instant = (text: string, time: string): number =>
  Date.parse(text.length > 'YYYY-MM-DD'.length ? text : text + time);
