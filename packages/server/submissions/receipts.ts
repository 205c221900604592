import type { Selectable } from 'kysely';
import type { Database, LeadRow } from '../storage/tables';
import type { CheckedLead } from './checkLead';

export interface Receipt {
  id: string;
  /** False when the submission id had been stored before. */
  isNew: boolean;
  alreadySubscribed: boolean;
}

const STORED_COLUMNS = [
  'id',
  'submission_id',
  'email',
  'already_subscribed',
  'revision',
  'is_open',
  'step',
  'secret_hash',
  'language',
  'data',
  'consents',
] as const;

/** What a repeat or a later step needs to know of its lead. */
export type StoredLead = Pick<Selectable<LeadRow>, (typeof STORED_COLUMNS)[number]>;

/** The widget's leads that were stored under the submission ids of these, by that id. */
export async function findStored(
  db: Database,
  widgetId: string,
  leads: CheckedLead[],
): Promise<Map<string, StoredLead>> {
  if (!leads.length) return new Map();
  const submissionIds = leads.map(({ submissionId }) => submissionId);
  const rows = await db
    .selectFrom('leads')
    .select(STORED_COLUMNS)
    .where('widget_id', '=', widgetId)
    .where('submission_id', 'in', submissionIds)
    .execute();
  return new Map(rows.map((row) => [row.submission_id, row]));
}

export const receiptOf = ({ id, already_subscribed }: StoredLead): Receipt => ({
  id,
  isNew: false,
  alreadySubscribed: !!already_subscribed,
});
