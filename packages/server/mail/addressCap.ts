import { DAY_MS } from '@claspo/common/utils/durations';
import { sql } from 'kysely';
import { createHmac } from 'node:crypto';
import { domainToASCII } from 'node:url';
import type { Database } from '../storage/tables';

/** One spelling for all the addresses that reach the same person. */
function mailboxOf(address: string): string {
  const [user = '', domain = ''] = address.normalize('NFKC').toLowerCase().split('@');
  const untagged = user.replace(/(?<=.)\+.*/, '');
  const host = domainToASCII(domain);
  return ['gmail.com', 'googlemail.com'].includes(host)
    ? `${untagged.replaceAll('.', '')}@gmail.com`
    : `${untagged}@${host}`;
}

/**
 * Counts one more mail to an address, and answers how many that makes in the day that began with the first. All widgets
 * and servers share the count. It is kept under a keyed hash, so no address outlives its erasure.
 */
export async function countMailTo(db: Database, address: string, secret: string): Promise<number> {
  const key = createHmac('sha256', secret)
    .update(`mail ${mailboxOf(address)}`)
    .digest('base64url');
  const isOver = sql`rate_limits.expires_at <= ${new Date().toISOString()}`;
  const { hits } = await db
    .insertInto('rate_limits')
    .values({ key, hits: 1, expires_at: new Date(Date.now() + DAY_MS).toISOString() })
    .onConflict((conflict) =>
      conflict.column('key').doUpdateSet({
        hits: sql`case when ${isOver} then 1 else rate_limits.hits + 1 end`,
        expires_at: sql`case when ${isOver} then excluded.expires_at else rate_limits.expires_at end`,
      }),
    )
    .returning('hits')
    .executeTakeFirstOrThrow();
  return hits;
}
