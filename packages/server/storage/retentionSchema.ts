import { sql } from 'kysely';
import type { Database } from './tables';

export interface RetentionTables {
  /** Keeps a retry from bringing back a lead that retention deleted. */
  expired_leads: { widget_id: string; submission_hash: string };
  /** Files that no lead claimed in time. `submission_id` is that of the lead which came for one later. */
  expired_uploads: { id: string; widget_id: string; node_id: string; submission_id: string | null; expired_at: string };
  /** The releases that are not live, since when that is known, and when their scripts and files were pruned. */
  idle_releases: { release_id: string; idle_since: string; archived_at: string | null };
}

export async function retentionSchema(db: Database): Promise<void> {
  const statements = [
    `alter table widgets add column retention_days integer`,
    `alter table widgets add column expired_lead_count bigint not null default 0`,
    `create index leads_by_age on leads (widget_id, created_at)`,
    `create table expired_leads (
      widget_id text not null references widgets (id) on delete cascade, submission_hash text not null,
      primary key (widget_id, submission_hash))`,
    `create table expired_uploads (
      id text primary key, widget_id text not null, node_id text not null, submission_id text, expired_at text not null)`,
    `create index expired_uploads_by_lead on expired_uploads (widget_id, submission_id)`,
    `create index expired_uploads_by_age on expired_uploads (expired_at)`,
    `create table idle_releases (
      release_id text primary key references releases (id) on delete cascade,
      idle_since text not null, archived_at text)`,
  ];
  for (const statement of statements) await sql.raw(statement).execute(db);
}
