import type { MailStatus } from '@claspo/common/api/mail';
import type { PublishWarning } from '@claspo/common/api/types';
import type { Widget } from '@claspo/common/document/types';
import { sendsMail, sendsVisitorMail } from '@claspo/common/mail/sendsVisitorMail';
import { broken } from '../destinations/defineDestination';
import { readMailSettings, type MailSettings } from '../setup/mailSettings';
import type { ServerOptions } from '../setup/options';
import type { Database } from '../storage/tables';
import { KeptMails } from './KeptMails';
import { SmtpTransport } from './SmtpTransport';
import type { Mail, Sent, Transport } from './types';

export const NO_SMTP_URL = 'This server has no SMTP_URL, so mail waits until it is set.';
export const NO_PUBLIC_URL = 'This server has no PUBLIC_URL to link to, so confirmation mail waits until it is set.';

/** The one way out for mail: an SMTP server, the Mail page under `dev`, or none. */
export class Mailer {
  readonly from: MailSettings['from'];
  /** Only under `dev` without SMTP_URL. */
  readonly kept?: KeptMails;
  #transport?: Transport;
  #isDev: boolean;
  #publicUrl?: string;
  #localUrl = '';

  constructor(db: Database, { mode, settings }: Pick<ServerOptions, 'mode' | 'settings'>) {
    const { smtp, from } = settings.mail ?? readMailSettings({}, settings.publicUrl);
    this.from = from;
    this.#isDev = mode === 'dev';
    this.kept = this.#isDev && !smtp ? new KeptMails(db) : undefined;
    this.#transport = smtp ? new SmtpTransport(smtp) : this.kept;
    this.#publicUrl = settings.publicUrl;
    this.listensOn(settings.port);
  }

  /** What links in mail start with. A request's Host header has no say in it, since anyone can send one. */
  get linkBase(): string | undefined {
    return this.#publicUrl ?? (this.#isDev ? this.#localUrl : undefined);
  }

  get status(): MailStatus {
    const missing: MailStatus['missing'] = [];
    if (!this.#transport) missing.push('SMTP_URL');
    if (!this.linkBase) missing.push('PUBLIC_URL');
    const viaServer = this.#transport ? 'smtp' : 'none';
    return { transport: this.kept ? 'page' : viaServer, from: this.from, missing };
  }

  /** What the server lacks for this widget's mail to visitors. */
  warningsFor(widget: Widget): PublishWarning[] {
    const isNeeded = { SMTP_URL: sendsVisitorMail(widget), PUBLIC_URL: sendsMail(widget, 'confirmation') };
    const messages = { SMTP_URL: NO_SMTP_URL, PUBLIC_URL: NO_PUBLIC_URL };
    return this.status.missing
      .filter((setting) => isNeeded[setting])
      .map((setting) => ({ code: `MAIL_NEEDS_${setting}`, message: messages[setting] }));
  }

  /** With PORT=0 the port is known only once the server listens. */
  listensOn(port: number): void {
    this.#localUrl = `http://localhost:${port}`;
  }

  async send(mail: Mail, signal: AbortSignal): Promise<Sent> {
    return this.#transport?.send(mail, signal) ?? { outcome: broken(NO_SMTP_URL), accepted: [] };
  }
}
