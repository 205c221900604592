import type { Connection } from '@claspo/common/api/destinations';
import type { Selectable } from 'kysely';
import { isDeepStrictEqual } from 'node:util';
import { HttpError } from '../http/HttpError';
import { locking } from '../storage/dialect';
import { shortId } from '../storage/ids';
import type { ConnectionRow, Database } from '../storage/tables';
import type { AnyDestination } from './defineDestination';
import type { DestinationTypes } from './DestinationTypes';
import { connectionFields, fieldsOfType, parseSettings, showSettings, type Settings } from './settings';

export type ConnectionRecord = Selectable<ConnectionRow>;

export function missing(what: string): never {
  throw new HttpError(404, `There is no such ${what}.`);
}

/** Inside a transaction, nobody else changes or deletes it until the end. */
export const lockConnection = (trx: Database, id: string): Promise<ConnectionRecord | undefined> =>
  locking(trx, trx.selectFrom('connections').selectAll().where('id', '=', id)).executeTakeFirst();

export async function listConnections(
  db: Database,
  types: DestinationTypes,
  filter: { id?: string; type?: string },
): Promise<Connection[]> {
  const rows = await db
    .selectFrom('connections')
    .selectAll()
    .select(({ selectFrom, fn }) =>
      selectFrom('destinations')
        .select(fn.countAll<number>().as('count'))
        .whereRef('connection_id', '=', 'connections.id')
        .as('usedBy'),
    )
    .where((where) => where.and(filter))
    .orderBy('created_at')
    .execute();
  return rows.map(({ id, type, name, settings, usedBy, created_at: createdAt }) => {
    const definition = types.find(type);
    const fields = definition ? connectionFields(fieldsOfType(definition)) : {};
    return { id, type, name, ...showSettings(fields, parseSettings(settings)), usedBy: usedBy ?? 0, createdAt };
  });
}

/** Without a name, a connection with the same settings is used again, so that one account has one rate limit. */
export async function addConnection(
  trx: Database,
  { type, label }: AnyDestination,
  settings: Settings,
  name?: string,
): Promise<string> {
  const others = await trx.selectFrom('connections').selectAll().where('type', '=', type).execute();
  const same = others.find((other) => isDeepStrictEqual(parseSettings(other.settings), { ...settings }));
  if (same && !name) return same.id;
  let freeName = label;
  for (let number = 2; others.some((other) => other.name === freeName); number++) freeName = `${label} ${number}`;
  const id = shortId();
  await trx
    .insertInto('connections')
    .values({
      id,
      type,
      name: name || freeName,
      settings: JSON.stringify(settings),
      created_at: new Date().toISOString(),
    })
    .execute();
  return id;
}

/** Answers the destinations that the change touches: none when the settings are as they were. */
export async function saveConnection(
  trx: Database,
  connection: ConnectionRecord,
  settings: Settings,
): Promise<string[]> {
  if (isDeepStrictEqual(parseSettings(connection.settings), { ...settings })) return [];
  await trx
    .updateTable('connections')
    .set({ settings: JSON.stringify(settings), not_before: null })
    .where('id', '=', connection.id)
    .execute();
  const users = await trx.selectFrom('destinations').select('id').where('connection_id', '=', connection.id).execute();
  return users.map(({ id }) => id);
}
