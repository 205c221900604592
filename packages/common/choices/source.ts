import type { ControlProps } from '../document/types';

/** Where a list comes from, and where its parts are in the JSON. A path has dots between its keys. */
export interface ListSource {
  /** `{query}` stands for what the visitor typed, and `{language}` for their language. */
  url: string;
  /** Left out where the whole answer is the list. */
  listPath?: string;
  /** With only one of the two keys, it serves as both. With neither, the items are plain texts. */
  valueKey?: string;
  labelKey?: string;
  /** Pictures of choices. */
  imageKey?: string;
  /** For an address's suggestions: by part, its key in an item. `+` joins several keys. */
  partKeys?: Record<string, string | undefined>;
  /** How much must be typed before a search is sent. */
  minCharacters?: number;
}

export interface ListedOption {
  value: string;
  label: string;
}

/** The limits on answers that are none of the document's options: characters in one, and how many. */
export const LONGEST_CHOICE = 200;
export const MOST_CHOICES = 300;

export const DEFAULT_MIN_CHARACTERS = 2;

export function sourceOf(control: ControlProps | undefined): ListSource | undefined {
  const source = control?.optionsSource as ListSource | null | undefined;
  return source?.url && typeof source.url === 'string' ? source : undefined;
}

export const takesQuery = ({ url }: ListSource): boolean => url.includes('{query}');

/** Unlike `encodeURIComponent`, this does not throw on half an emoji. */
const encode = (text: string): string =>
  String(new URLSearchParams({ '': text }))
    .slice(1)
    .replace(/\+/g, '%20');

export const addressOf = ({ url }: ListSource, query: string, language: string): string =>
  url.replace(/\{(query|language)\}/g, (_, name) => encode(name === 'query' ? query : language));

/** A web address, or a path on the visitor's site. What is typed must have no say in the host. */
export function isListAddress(url: unknown): boolean {
  if (typeof url !== 'string' || !/^(https?:\/\/[^/\\?#{}@\s]+([/?]|$)|\/[^/\\{\s])/i.test(url)) return false;
  try {
    return !!new URL(url, 'https://host');
  } catch {
    return false;
  }
}

/** The key under which a lead holds the labels of fetched options, where those differ from the values. */
export function labelsName(name: string, control: ControlProps | undefined): string | undefined {
  const { valueKey, labelKey } = sourceOf(control) ?? {};
  return valueKey && labelKey && valueKey !== labelKey ? `${name}_label` : undefined;
}
