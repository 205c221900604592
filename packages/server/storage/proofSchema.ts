import { sql } from 'kysely';
import type { Database } from './tables';

/** In the database, so that a proof of work holds after a restart and on every server, and counts once among them. */
export async function proofSchema(db: Database): Promise<void> {
  const statements = [
    `create table proof_keys (
      widget_id text not null references widgets (id) on delete cascade primary key, signing_key text not null)`,
    `create table used_proofs (
      widget_id text not null references widgets (id) on delete cascade, challenge text not null,
      purpose text not null, expires_at text not null, primary key (widget_id, challenge))`,
  ];
  for (const statement of statements) await sql.raw(statement).execute(db);
}
