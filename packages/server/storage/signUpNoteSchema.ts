import { sql } from 'kysely';
import type { Database } from './tables';

export async function signUpNoteSchema(db: Database): Promise<void> {
  await sql`alter table widgets add column notes_sign_ups integer not null default 0`.execute(db);
}
