import type { KeptMail } from '@claspo/common/api/mail';
import { delivered } from '../destinations/defineDestination';
import { orderedId } from '../storage/ids';
import type { Database } from '../storage/tables';
import type { Mail, Sent, Transport } from './types';

const MOST_KEPT = 100;

/** Stands in for a mail server under `dev`. It keeps the newest mails for the Mail page, each as long as its lead. */
export class KeptMails implements Transport {
  constructor(private db: Database) {}

  async send({ leadId, from, to, replyTo, subject, html, text }: Mail): Promise<Sent> {
    const mail: KeptMail = {
      id: orderedId(),
      from: from.name ? `${from.name} <${from.address}>` : from.address,
      to,
      replyTo: replyTo ?? null,
      subject,
      html,
      text,
      createdAt: new Date().toISOString(),
    };
    await this.db
      .insertInto('kept_mails')
      .values({ lead_id: leadId, mail: JSON.stringify(mail) })
      .execute();
    const newest = this.db.selectFrom('kept_mails').select('seq').orderBy('seq', 'desc').limit(MOST_KEPT);
    await this.db.deleteFrom('kept_mails').where('seq', 'not in', newest).execute();
    return { outcome: delivered(), accepted: to };
  }

  async list(): Promise<KeptMail[]> {
    const rows = await this.db.selectFrom('kept_mails').select('mail').orderBy('seq', 'desc').execute();
    return rows.map(({ mail }) => JSON.parse(mail) as KeptMail);
  }

  async clear(): Promise<void> {
    await this.db.deleteFrom('kept_mails').execute();
  }
}
