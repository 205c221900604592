import { sql } from 'kysely';
import type { Database } from './tables';

/** Lets a lead change after it was stored, and keep its source. The defaults suit older leads, so no row is rewritten. */
export async function growingLeads(db: Database): Promise<void> {
  const statements = [
    `alter table leads add column revision integer not null default 1`,
    `alter table leads add column updated_at text`,
    `alter table leads add column is_open integer not null default 0`,
    `alter table leads add column step integer not null default 1`,
    `alter table leads add column secret_hash text`,
    `alter table leads add column source text`,
    `create index leads_with_source on leads (widget_id) where source is not null`,
    `create table erased_leads (
      widget_id text not null references widgets (id) on delete cascade, secret_hash text not null,
      erased_at text not null, primary key (widget_id, secret_hash))`,
  ];
  for (const statement of statements) await sql.raw(statement).execute(db);
}
