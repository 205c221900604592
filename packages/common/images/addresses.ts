import { isRecord } from '../utils/objects';

export const IMAGE_TYPES: Record<string, string> = {
  png: 'image/png',
  apng: 'image/apng',
  jpg: 'image/jpeg',
  gif: 'image/gif',
  webp: 'image/webp',
  avif: 'image/avif',
  svg: 'image/svg+xml',
};

/** An upload is named by a hash of its content, so the name alone says which picture is meant, on any host. */
const NAME = `[0-9a-f]{32}\\.(?:${Object.keys(IMAGE_TYPES).join('|')})`;
const ADDRESS = `(?:\\.|(?:https?:)?//[^\\s"'()?#]{1,300}?)?/images/(${NAME})`;
const IS_NAME = new RegExp(`^${NAME}$`);
const IS_ADDRESS = new RegExp(`^${ADDRESS}$`);
const IN_CSS = new RegExp(`url\\(\\s*["']?(${ADDRESS})["']?\\s*\\)`, 'g');

export const isUploadName = (text: string): boolean => IS_NAME.test(text);

export const hashOfUpload = (name: string): string => name.slice(0, name.indexOf('.'));

/** What a document stores. The editor's and the admin's pages stand beside `images/`, so they can show it as it is. */
export const uploadAddress = (name: string): string => `./images/${name}`;

export const namesHost = (address: string): boolean => address.includes('//');

/** Answers what takes the address's place, or nothing to leave it. */
export type Readdress = (name: string, address: string) => string | undefined;

/** Replaces each `url()` of an upload as a whole. */
export const replaceCssUploads = (css: string, replace: Readdress): string =>
  css.replace(IN_CSS, (whole, address: string, name: string) => replace(name, address) ?? whole);

function readdressText(text: string, readdress: Readdress): string {
  if (!text.includes('/images/')) return text;
  const name = IS_ADDRESS.exec(text)?.[1];
  if (name) return readdress(name, text) ?? text;
  return text.replace(IN_CSS, (whole, address: string, name: string) =>
    whole.replace(address, () => readdress(name, address) ?? address),
  );
}

/** A link's target and a mail's text are read far from this server, where only a full address leads anywhere. */
const LEFT_AS_TYPED = ['handlers', 'mail'];

/** A copy of JSON data with other addresses for its uploads: those that are a whole value, and those in a `url()`. */
export function readdressUploads<Data>(data: Data, readdress: Readdress): Data {
  const visit = (value: unknown): unknown => {
    if (typeof value === 'string') return readdressText(value, readdress);
    if (Array.isArray(value)) return value.map(visit);
    if (!isRecord(value)) return value;
    const entries = Object.entries(value);
    return Object.fromEntries(entries.map(([key, item]) => [key, LEFT_AS_TYPED.includes(key) ? item : visit(item)]));
  };
  return visit(data) as Data;
}

/** The addresses of uploads in JSON data, each with its upload's name. */
export function findUploads(data: unknown): Map<string, string> {
  const found = new Map<string, string>();
  const note: Readdress = (name, address) => void found.set(address, name);
  // It makes no copy, which for a large widget would hold up the server's visitors.
  const visit = (value: unknown): void => {
    if (typeof value === 'string') readdressText(value, note);
    else if (Array.isArray(value)) value.forEach(visit);
    else if (isRecord(value)) for (const key in value) if (!LEFT_AS_TYPED.includes(key)) visit(value[key]);
  };
  visit(data);
  return found;
}

/** The custom property that holds an upload's focal point on the editor's canvas. */
export const focusProperty = (hash: string): string => `--ps-focus-${hash}`;
