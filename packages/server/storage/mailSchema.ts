import { sql } from 'kysely';
import type { Database } from './tables';

/** Leads from before double opt-in were asked to confirm nothing, so they are active. */
export async function mailSchema(db: Database): Promise<void> {
  const statements = [`alter table leads add column status text not null default 'active'`];
  for (const statement of statements) await sql.raw(statement).execute(db);
}
