import type { Database } from '../storage/tables';

export interface Receipt {
  id: string;
  /** False when the submission id had been stored before. */
  isNew: boolean;
  alreadySubscribed: boolean;
}

/** The receipts of those of `leads` that are stored already, by submission id. */
export async function findReceipts(
  db: Database,
  widgetId: string,
  leads: { submissionId: string }[],
): Promise<Map<string, Receipt>> {
  const submissionIds = leads.map(({ submissionId }) => submissionId);
  const rows = await db
    .selectFrom('leads')
    .select(['id', 'submission_id', 'already_subscribed'])
    .where('widget_id', '=', widgetId)
    .where('submission_id', 'in', submissionIds)
    .execute();
  return new Map(
    rows.map((row) => [row.submission_id, { id: row.id, isNew: false, alreadySubscribed: !!row.already_subscribed }]),
  );
}
