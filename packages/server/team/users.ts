import type { Role, User } from '@claspo/common/api/team';
import { sql } from 'kysely';
import { HttpError } from '../http/HttpError';
import { isPostgres } from '../storage/dialect';
import { shortId } from '../storage/ids';
import type { Database } from '../storage/tables';
import type { UserRow } from '../storage/teamTables';

const TEAM_LOCK = 0x7465616d;

/** Changes to the team take turns among all servers, so that two owners cannot each remove the other. */
export function changeTeam<T>(db: Database, change: (trx: Database) => Promise<T>): Promise<T> {
  return db.transaction().execute(async (trx) => {
    if (isPostgres(trx)) await sql`select pg_advisory_xact_lock(${TEAM_LOCK})`.execute(trx);
    return change(trx);
  });
}

export const hasJoined = (user: UserRow): boolean => !!(user.password_hash ?? user.last_sign_in_at);

export const userByEmail = (db: Database, email: string): Promise<UserRow | undefined> =>
  db.selectFrom('users').selectAll().where('email', '=', email).executeTakeFirst();

export async function findUser(db: Database, id: string): Promise<UserRow> {
  const user = await db.selectFrom('users').selectAll().where('id', '=', id).executeTakeFirst();
  if (!user) throw new HttpError(404, 'There is no such user. They may have been removed.');
  return user;
}

export async function describeUsers(db: Database, users: UserRow[]): Promise<User[]> {
  const invitations = await db
    .selectFrom('user_links')
    .select(['user_id', 'expires_at'])
    .where('purpose', '=', 'invitation')
    .where('expires_at', '>', new Date().toISOString())
    .execute();
  const expiries = new Map(invitations.map(({ user_id, expires_at }) => [user_id, expires_at]));
  return users.map((user) => ({
    id: user.id,
    email: user.email,
    role: user.role,
    status: hasJoined(user) ? 'active' : 'invited',
    hasPassword: !!user.password_hash,
    invitationExpiresAt: expiries.get(user.id) ?? null,
    lastSignInAt: user.last_sign_in_at,
    createdAt: user.created_at,
  }));
}

export const describeUser = async (db: Database, user: UserRow): Promise<User> =>
  (await describeUsers(db, [user]))[0] as User;

export async function addUser(db: Database, user: Pick<UserRow, 'email' | 'role' | 'password_hash'>): Promise<UserRow> {
  const added = await db
    .insertInto('users')
    .values({ ...user, id: shortId(), created_at: new Date().toISOString() })
    .onConflict((conflict) => conflict.column('email').doNothing())
    .returningAll()
    .executeTakeFirst();
  if (!added) throw new HttpError(409, `${user.email} is already in the team.`);
  return added;
}

/** An owner who is only invited may never come, and so does not count. */
async function keepLastOwner(trx: Database, leaving: UserRow): Promise<void> {
  const owners = (await trx.selectFrom('users').selectAll().where('role', '=', 'owner').execute()).filter(hasJoined);
  if (owners.length === 1 && owners[0]?.id === leaving.id)
    throw new HttpError(409, `${leaving.email} is the last owner. Make someone else an owner first.`, {
      isLastOwner: true,
    });
}

/** Answers the user as they were before. */
export function changeRole(db: Database, id: string, role: Role, evenLastOwner: boolean): Promise<UserRow> {
  return changeTeam(db, async (trx) => {
    const user = await findUser(trx, id);
    if (role !== 'owner') {
      if (!evenLastOwner) await keepLastOwner(trx, user);
      // They have seen these links, each of which opens someone else's account.
      await trx.deleteFrom('user_links').where('made_by', '=', id).execute();
    }
    await trx.updateTable('users').set({ role }).where('id', '=', id).execute();
    return user;
  });
}

/** Their sessions, their tokens, and the links for them or by them go with the row. */
export function removeUser(db: Database, id: string, evenLastOwner: boolean): Promise<UserRow> {
  return changeTeam(db, async (trx) => {
    const user = await findUser(trx, id);
    if (!evenLastOwner) await keepLastOwner(trx, user);
    await trx.deleteFrom('users').where('id', '=', id).execute();
    return user;
  });
}

/** Ends the user's sessions and links, since someone else may hold one. */
export async function setPassword(trx: Database, id: string, hash: string): Promise<void> {
  await trx.updateTable('users').set({ password_hash: hash }).where('id', '=', id).execute();
  await trx.deleteFrom('sessions').where('user_id', '=', id).execute();
  await trx.deleteFrom('user_links').where('user_id', '=', id).execute();
}
