import type { LinkPurpose } from '@claspo/common/api/team';
import { DAY_MS, HOUR_MS } from '@claspo/common/utils/durations';
import { hashSecret, newSecret } from '../access/secrets';
import { HttpError } from '../http/HttpError';
import type { Database } from '../storage/tables';
import type { UserRow } from '../storage/teamTables';
import { hasJoined } from './users';

/** An owner passes a link on by hand, which takes longer than a mail that someone waits for. */
const LIFETIMES_MS = { invitation: 7 * DAY_MS, ownersReset: DAY_MS, ownReset: HOUR_MS };

export interface Link {
  purpose: LinkPurpose;
  secret: string;
  expiresAt: string;
}

/** The secret is in the fragment, which reaches no server's log and no other site. */
export const urlOfLink = (base: string, { secret }: Link): string => `${base}/password.html#${secret}`;

async function addLink(
  trx: Database,
  user: UserRow,
  purpose: LinkPurpose,
  lifetimeMs: number,
  madeBy: string | null,
): Promise<Link> {
  const secret = newSecret();
  const expiresAt = new Date(Date.now() + lifetimeMs).toISOString();
  await trx
    .insertInto('user_links')
    .values({ hash: hashSecret(secret), user_id: user.id, purpose, expires_at: expiresAt, made_by: madeBy })
    .execute();
  return { purpose, secret, expiresAt };
}

/** An invitation, or a reset for someone who has joined. Their earlier links stop working. */
export async function addOwnersLink(trx: Database, user: UserRow, ownerId: string | null): Promise<Link> {
  await trx.deleteFrom('user_links').where('user_id', '=', user.id).execute();
  return hasJoined(user)
    ? addLink(trx, user, 'reset', LIFETIMES_MS.ownersReset, ownerId)
    : addLink(trx, user, 'invitation', LIFETIMES_MS.invitation, ownerId);
}

/** Earlier links go on working, since any stranger can ask for this one. */
export const addOwnResetLink = (db: Database, user: UserRow): Promise<Link> =>
  addLink(db, user, 'reset', LIFETIMES_MS.ownReset, null);

export async function findLink(db: Database, secret: string): Promise<UserRow & { purpose: LinkPurpose }> {
  const link = await db
    .selectFrom('user_links')
    .innerJoin('users', 'users.id', 'user_links.user_id')
    .selectAll('users')
    .select('purpose')
    .where('hash', '=', hashSecret(secret))
    .where('expires_at', '>', new Date().toISOString())
    .executeTakeFirst();
  if (!link) throw new HttpError(410, 'This link has been used, has expired or was replaced. Ask for a new one.');
  return link;
}
