import { isFileList } from '@claspo/common/files/types';
import { isRecord } from '@claspo/common/utils/objects';
import { dayOf } from '../stats/counts';
import type { Database } from '../storage/tables';
import { checkLead, hasFiles, type CheckedLead, type Submission } from './checkLead';

/** The last time zone is half a day behind UTC. */
const LAST_ZONE_DAYS = -0.5;

/** Its day has ended everywhere, so the browser is retrying by itself and nobody would see an error. */
const hasWaited = ({ today }: Submission): boolean => !!today && today < dayOf(LAST_ZONE_DAYS);

/**
 * A lead can wait in a browser for longer than its uploads last. Answers it without those files where the form's rules
 * allow that, since a refusal would lose the other answers too. Otherwise storing it marks them as expired.
 */
export async function dropExpiredFiles(db: Database, lead: CheckedLead, submission: Submission): Promise<CheckedLead> {
  if (!lead.valid || !hasWaited(submission) || !hasFiles(lead)) return lead;
  const named = lead.fields
    .flatMap(({ valueType, value }) => (valueType === 'files' && isFileList(value) ? value : []))
    .flatMap(({ id }) => (typeof id === 'string' && /^[\w-]+$/.test(id) ? id : []));
  if (!named.length) return lead;
  const held = await db
    .selectFrom('uploads')
    .select('id')
    .where('id', 'in', named)
    .where('state', 'in', ['temporary', 'kept'])
    .execute();
  const expired = new Set<unknown>(named);
  for (const { id } of held) expired.delete(id);
  if (!expired.size) return lead;

  const data = JSON.parse(JSON.stringify(submission.data), (_, value: unknown) =>
    Array.isArray(value) ? value.filter((item) => !(isRecord(item) && expired.has(item.id))) : value,
  ) as Submission['data'];
  const rest = await checkLead(lead.release, { ...submission, data });
  return rest.valid ? rest : { ...lead, hasWaited: true };
}
