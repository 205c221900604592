import type { DrawAnswer } from '@claspo/common/prizes/types';
import type { Selectable } from 'kysely';
import { DRAW_COLUMNS, drawOf } from '../leads/drawColumns';
import { emailOf } from '../leads/leadText';
import type { Database, LeadRow } from '../storage/tables';
import type { CheckedLead } from './checkLead';

export interface Receipt {
  id: string;
  /** False when the submission id had been stored before. */
  isNew: boolean;
  alreadySubscribed: boolean;
  drawn: DrawAnswer;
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
  ...DRAW_COLUMNS,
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

/** A submission id may be guessed, so a prize is told again only with the lead's secret, or else with its address. */
function comesFromSender(repeat: CheckedLead, stored: StoredLead): boolean {
  if (stored.secret_hash) return repeat.secretHash === stored.secret_hash;
  return stored.email ? emailOf(repeat.data) === stored.email : JSON.stringify(repeat.data) === stored.data;
}

export function receiptOf(stored: StoredLead, repeat: CheckedLead): Receipt {
  const isWithheld = stored.prize_id !== null && !comesFromSender(repeat, stored);
  return {
    id: stored.id,
    isNew: false,
    alreadySubscribed: !!stored.already_subscribed,
    drawn: isWithheld ? { draw: 'alreadyPlayed' } : drawOf(stored),
  };
}
