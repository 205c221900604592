import { resumeDestination } from '../outbox/health';
import type { Database } from '../storage/tables';
import type { Mailer } from './Mailer';
import { VISITOR_MAILS } from './queueVisitorMail';

/** What pauses mail is put right in the server's settings, so each start gives it another try. */
export async function resumeMail(db: Database, { status }: Mailer): Promise<void> {
  if (status.missing.includes('SMTP_URL')) return;
  const types = ['email', VISITOR_MAILS.welcome.type];
  if (!status.missing.includes('PUBLIC_URL')) types.push(VISITOR_MAILS.confirmation.type);
  const paused = await db
    .selectFrom('destinations')
    .select('id')
    .where('type', 'in', types)
    .where('pause_cause', 'in', ['broken', 'failing'])
    .execute();
  for (const { id } of paused) await resumeDestination(db, id, ['broken', 'failing']);
}
