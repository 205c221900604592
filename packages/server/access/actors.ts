import { hasRole, type Actor, type Role } from '@claspo/common/api/team';
import type { Database } from '../storage/tables';
import type { UserRow } from '../storage/teamTables';
import { hashSecret } from './secrets';

export const API_TOKEN_PREFIX = 'pst_';

/** A busy script would otherwise write to the database with every request. */
const NOTE_USE_EVERY_MS = 60_000;

export const ADMIN: Actor = { kind: 'admin', role: 'owner', userId: null, email: null, tokenName: null };
export const DEVELOPER: Actor = { ...ADMIN, kind: 'developer' };

export const actorOfUser = ({ id, email, role }: Pick<UserRow, 'id' | 'email' | 'role'>): Actor => ({
  kind: 'user',
  role,
  userId: id,
  email,
  tokenName: null,
});

/** A token never does more than its user may do now. */
export const roleOfToken = (given: Role, ofUser: Role | null): Role =>
  ofUser && !hasRole(ofUser, given) ? ofUser : given;

export async function actorOfApiToken(db: Database, token: string): Promise<Actor | undefined> {
  const row = await db
    .selectFrom('api_tokens')
    .leftJoin('users', 'users.id', 'api_tokens.user_id')
    .select(['api_tokens.id', 'api_tokens.role', 'name', 'last_used_at', 'user_id', 'email', 'users.role as userRole'])
    .where('hash', '=', hashSecret(token))
    .executeTakeFirst();
  if (!row) return;
  if (!row.last_used_at || Date.parse(row.last_used_at) < Date.now() - NOTE_USE_EVERY_MS) {
    const noting = db.updateTable('api_tokens').set({ last_used_at: new Date().toISOString() });
    // The token still reads while the database cannot be written.
    await noting
      .where('id', '=', row.id)
      .execute()
      .catch(() => {});
  }
  const role = roleOfToken(row.role, row.userRole);
  return { kind: 'token', role, userId: row.user_id, email: row.email, tokenName: row.name };
}
