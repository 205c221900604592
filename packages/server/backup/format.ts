import { z } from 'zod';

// A backup is a gzipped tar of backup.json, tables/<name>.jsonl and uploads/. Either database can write and read it.

export const MANIFEST_FILE = 'backup.json';

export const Manifest = z.object({
  format: z.literal('popsmith-backup'),
  schemaVersion: z.int(),
  createdAt: z.string(),
  /** By table. */
  rows: z.record(z.string(), z.int()),
});

/** Each table's primary key. A table comes after those it refers to. Sessions and rate limits are left behind. */
export const TABLE_KEYS = {
  widgets: ['id'],
  drafts: ['widget_id'],
  variants: ['widget_id', 'id'],
  test_visitors: ['widget_id', 'test_id', 'release_id'],
  past_tests: ['widget_id', 'number'],
  blobs: ['widget_id', 'hash'],
  releases: ['id'],
  release_files: ['release_id', 'path'],
  idle_releases: ['release_id'],
  leads: ['seq'],
  expired_leads: ['widget_id', 'submission_hash'],
  erased_leads: ['widget_id', 'secret_hash'],
  prizes: ['widget_id', 'id'],
  prize_codes: ['folded', 'widget_id'],
  prize_players: ['widget_id', 'player'],
  proof_keys: ['widget_id'],
  used_proofs: ['widget_id', 'challenge'],
  confirmations: ['lead_id'],
  kept_mails: ['seq'],
  daily_counts: ['widget_id', 'day', 'release_id'],
  quarter_counts: ['widget_id', 'starts_at'],
  detail_counts: ['widget_id', 'day', 'dimension', 'value'],
  time_zone: ['id'],
  connections: ['id'],
  destinations: ['id'],
  deliveries: ['seq'],
  uploads: ['id'],
  images: ['name'],
  image_files: ['name', 'file'],
  expired_uploads: ['id'],
  brand_kit: ['id'],
  font_files: ['font_id', 'style'],
  sites: ['id'],
  site_widgets: ['site_id', 'widget_id'],
  site_sightings: ['site_id', 'origin'],
  users: ['id'],
  user_links: ['hash'],
  api_tokens: ['id'],
  audit_log: ['seq'],
};

export type Row = Record<string, unknown>;

export interface BackupSummary {
  widgets: number;
  leads: number;
}

export const summaryOf = (rows: Record<string, number>): BackupSummary => ({
  widgets: rows.widgets ?? 0,
  leads: rows.leads ?? 0,
});

export function writeRow(row: Row): string {
  for (const [column, value] of Object.entries(row))
    if (Buffer.isBuffer(value)) row[column] = { base64: value.toString('base64') };
  return `${JSON.stringify(row)}\n`;
}

export function readRow(line: string): Row {
  const row = JSON.parse(line) as Row;
  for (const [column, value] of Object.entries(row))
    if (value && typeof value === 'object') row[column] = Buffer.from((value as { base64: string }).base64, 'base64');
  return row;
}
