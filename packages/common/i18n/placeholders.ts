/** Rules with a limit always pass these, so a message may use them although its source does not. */
const LIMIT = /^\{(min|max|count)\}$/;
const BY_POSITION = /^\{\d+\}$/;

const PLACEHOLDER = /\{\{([^{}|]+)(?:\|[^{}]*)?\}\}|\{\w+\}/g;

/** A message's `{count}`, and a text's `{{first_name|friend}}` without its fallback, which is for translating. */
function placeholdersIn(text: string): string[] {
  const all = [...text.matchAll(PLACEHOLDER)].map(([whole, field]) => (field ? `{{${field.trim()}}}` : whole));
  return [...new Set(all)];
}

export interface PlaceholderChanges {
  lost: string[];
  /** Nothing would fill these, so a visitor would see them as they are. */
  unknown: string[];
}

export function comparePlaceholders(source: string, translation: string): PlaceholderChanges {
  const wanted = placeholdersIn(source);
  const found = placeholdersIn(translation);
  const isFillable = (name: string): boolean =>
    name.startsWith('{{') || (!wanted.length && (LIMIT.test(name) || BY_POSITION.test(name)));
  return {
    lost: wanted.filter((name) => !found.includes(name)),
    unknown: found.filter((name) => !wanted.includes(name) && !isFillable(name)),
  };
}

/** The text with `{{from}}` reading `{{to}}`, parts and fallbacks kept. `others` are fields whose names may have a dot. */
export const renameMergeTag = (text: string, from: string, to: string, others: string[] = []): string =>
  text.replace(PLACEHOLDER, (whole, field?: string) => {
    const path = field?.trim() ?? '';
    if (!path || others.includes(path) || ![path, path.replace(/\.[^.]+$/, '')].includes(from)) return whole;
    return `{{${to}${path.slice(from.length)}${whole.slice(`{{${field}`.length)}`;
  });
