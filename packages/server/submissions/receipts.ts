import type { Database } from '../storage/tables';
import type { CheckedLead } from './checkLead';

export interface Receipt {
  id: string;
  /** False when the submission id had been stored before. */
  isNew: boolean;
  alreadySubscribed: boolean;
}

/** The receipt of the lead that was stored under this one's submission id, if any was. */
export async function findReceipt(db: Database, { release, submissionId }: CheckedLead): Promise<Receipt | undefined> {
  const row = await db
    .selectFrom('leads')
    .select(['id', 'already_subscribed'])
    .where('widget_id', '=', release.widgetId)
    .where('submission_id', '=', submissionId)
    .executeTakeFirst();
  return row && { id: row.id, isNew: false, alreadySubscribed: !!row.already_subscribed };
}
