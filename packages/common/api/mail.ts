// What the routes of mail answer.

/** A setting of the server that some mail cannot do without. */
export type MailSetting = 'SMTP_URL' | 'PUBLIC_URL';

/** `GET /api/mail` */
export interface MailStatus {
  /** `page` is `popsmith dev` without SMTP_URL: mail is kept for the Mail page and sent nowhere. */
  transport: 'smtp' | 'page' | 'none';
  from: { name: string; address: string };
  /** No mail leaves without SMTP_URL, and no confirmation without PUBLIC_URL. */
  missing: MailSetting[];
}

/** `GET /api/mail/messages` → `{ items }`, the newest first. */
export interface KeptMail {
  id: string;
  from: string;
  to: string[];
  replyTo: string | null;
  subject: string;
  html: string;
  text: string;
  createdAt: string;
}
