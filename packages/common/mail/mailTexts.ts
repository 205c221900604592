import type { Widget } from '../document/types';
import { formOf } from '../i18n/catalogs';
import { TextLookup } from '../i18n/TextLookup';
import { messagePath } from '../i18n/textPaths';
import type { Catalog } from '../i18n/types';
import { MAIL_KEY_PREFIX, MAIL_TEXT_KEYS } from '../i18n/mailPaths';

const NAMES = [
  'CONFIRM_SUBJECT',
  'CONFIRM_TEXT',
  'CONFIRM_BUTTON',
  'IGNORE',
  'WELCOME_SUBJECT',
  'WELCOME_TEXT',
  'CODE',
  'CONFIRMED',
  'CLOSE_PAGE',
  'ALREADY_CONFIRMED',
  'LINK_EXPIRED',
  'LINK_UNKNOWN',
  'GET_NEW_LINK',
] as const;

/** Every text of the two mails and of the confirmation page in one language, by catalog key without the prefix. */
export type MailTexts = { language: string } & Record<(typeof NAMES)[number], string>;

const PATHS = new Map(Object.entries(MAIL_TEXT_KEYS).map(([path, key]) => [key, path]));

export function mailTextsOf(widget: Widget, language: string, catalogs: Record<string, Catalog>): MailTexts {
  const lookup = new TextLookup(widget, language, { manifests: {}, catalogs });
  const texts = NAMES.map((name) => {
    const key = MAIL_KEY_PREFIX + name;
    return [name, formOf(lookup.find(undefined, PATHS.get(key) ?? messagePath(key))?.message)];
  });
  return { language: lookup.language, ...Object.fromEntries(texts) } as MailTexts;
}

/** For a page that belongs to no widget. */
export const standardMailTexts = (language: string, catalogs: Record<string, Catalog>): MailTexts =>
  mailTextsOf({ name: '', layout: 'BUILT_IN', language, document: { shared: {}, views: [] } }, language, catalogs);
