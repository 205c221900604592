import type { Widget } from '../document/types';
import { MAIL_KINDS, type MailKind } from './types';

export const sendsMail = ({ mail }: Pick<Widget, 'mail'>, kind: MailKind): boolean => mail?.[kind]?.enabled === true;

/** Whether a submission makes the server write to the address in it. */
export const sendsVisitorMail = (widget: Pick<Widget, 'mail'>): boolean =>
  MAIL_KINDS.some((kind) => sendsMail(widget, kind));
