/** Rules with a limit always pass these, so a message may use them although its source does not. */
const LIMIT = /^\{(min|max|count)\}$/;
const BY_POSITION = /^\{\d+\}$/;

export const placeholdersIn = (text: string): string[] => [...new Set(text.match(/\{\w+\}/g))];

export interface PlaceholderChanges {
  lost: string[];
  /** Nothing would fill these, so a visitor would see them as they are. */
  unknown: string[];
}

export function comparePlaceholders(source: string, translation: string): PlaceholderChanges {
  const [wanted, found] = [placeholdersIn(source), placeholdersIn(translation)];
  const isFillable = (name: string): boolean => !wanted.length && (LIMIT.test(name) || BY_POSITION.test(name));
  return {
    lost: wanted.filter((name) => !found.includes(name)),
    unknown: found.filter((name) => !wanted.includes(name) && !isFillable(name)),
  };
}
