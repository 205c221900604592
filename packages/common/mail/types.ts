/** A text that is left out comes from the catalog of the visitor's language. Texts are plain, with merge tags. */
interface Message {
  /** Switching a mail off keeps its texts. */
  enabled?: boolean;
  subject?: string;
  text?: string;
}

/** A widget's `mail`: what the server sends to the visitor. None of it reaches the visitor's script. */
export interface VisitorMail {
  /** Double opt-in: the lead is pending until the visitor confirms the address. */
  confirmation?: Message & { button?: string };
  /** Without a `code`, it carries that of the widget's first Promo code. */
  welcome?: Message & { code?: string };
  /** Shown in place of the name in POPSMITH_MAIL_FROM. */
  senderName?: string;
  replyTo?: string;
}

export const MAIL_KINDS = ['confirmation', 'welcome'] as const;
export type MailKind = (typeof MAIL_KINDS)[number];
