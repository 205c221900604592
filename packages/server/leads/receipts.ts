import type { Insertable } from 'kysely';
import type { Database, LeadRow } from '../storage/tables';
import { noSuchWidget } from '../widgets/WidgetStore';

export interface Receipt {
  id: string;
  /** False when the submission id had been stored before. */
  isNew: boolean;
  alreadySubscribed: boolean;
}

/** By submission id. */
export async function findReceipts(db: Database, widgetId: string, ids: string[]): Promise<Map<string, Receipt>> {
  const rows = await db
    .selectFrom('leads')
    .select(['id', 'submission_id', 'already_subscribed'])
    .where('widget_id', '=', widgetId)
    .where('submission_id', 'in', ids)
    .execute();
  return new Map(
    rows.map((row) => [row.submission_id, { id: row.id, isNew: false, alreadySubscribed: !!row.already_subscribed }]),
  );
}

/** For rows that were offered to the table, of which it took `taken`. The others repeat a submission id. */
export async function receiptsOf(
  db: Database,
  widgetId: string,
  rows: Insertable<LeadRow>[],
  taken: number,
): Promise<Receipt[]> {
  if (taken == rows.length)
    return rows.map(({ id, already_subscribed }) => ({ id, isNew: true, alreadySubscribed: !!already_subscribed }));
  const submissionIds = rows.map((row) => row.submission_id);
  const stored = await findReceipts(db, widgetId, submissionIds);
  return rows.map(({ id, submission_id }) => {
    const receipt = stored.get(submission_id) ?? noSuchWidget(widgetId);
    return { ...receipt, isNew: receipt.id == id };
  });
}
