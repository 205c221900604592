import type { Widget } from '../document/types';
import type { MailKind } from '../mail/types';

/** Catalog keys that start with this are for mail and the confirmation page, and are in no language pack. */
export const MAIL_KEY_PREFIX = 'VISITOR_MAIL_';

/** Where a widget keeps its own wording of a mail's text, and the catalog key of the default. */
export const MAIL_TEXT_KEYS: Record<string, string> = {
  'mail,confirmation,subject': 'VISITOR_MAIL_CONFIRM_SUBJECT',
  'mail,confirmation,text': 'VISITOR_MAIL_CONFIRM_TEXT',
  'mail,confirmation,button': 'VISITOR_MAIL_CONFIRM_BUTTON',
  'mail,welcome,subject': 'VISITOR_MAIL_WELCOME_SUBJECT',
  'mail,welcome,text': 'VISITOR_MAIL_WELCOME_TEXT',
};

export const isMailKey = (key: string): boolean => key.startsWith(MAIL_KEY_PREFIX);
export const isMailPath = (path: string): boolean => Object.hasOwn(MAIL_TEXT_KEYS, path);

/** The paths of the texts of each mail that is switched on. They are texts of the pseudo node `shared`. */
export const mailPaths = ({ mail }: Pick<Widget, 'mail'>): string[] =>
  Object.keys(MAIL_TEXT_KEYS).filter((path) => mail?.[path.split(',')[1] as MailKind]?.enabled === true);
